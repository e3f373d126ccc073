image-problem:
  en: "{file}: {problem}"
  ru: "{file}: {problem}"
image-damaged:
  en: "The picture is damaged or cut short.\nCopy or export it again."
  ru: "Файл изображения повреждён или обрезан.\nСкопируйте или экспортируйте его заново."
image-unknown-format:
  en: "The file is damaged, or is no SVG, PNG or JPEG whatever its name says.\nExport the picture as a PNG or an uncompressed SVG; renaming does not convert it."
  ru: "Файл повреждён или, вопреки имени, не является SVG, PNG или JPEG.\nЭкспортируйте изображение в PNG или несжатый SVG: переименование формата не меняет."
image-too-many-pixels:
  en: "The picture has more than {limit} million pixels.\nExport it about 2000 pixels long."
  ru: "В изображении больше {limit} млн пикселей.\nЭкспортируйте его с длинной стороной около 2000 пикселей."
image-blank:
  en: "Nothing of the picture would show on white paper.\nExport the version for a light background, with the drawing inside the page."
  ru: "На белой бумаге изображения не будет видно.\nЭкспортируйте вариант для светлого фона; рисунок должен лежать в пределах страницы."
image-outside-file:
  en: "The picture needs another file, “{address}”.\nExport it with images and styles embedded and text as curves, or as a PNG."
  ru: "Изображение ссылается на другой файл — «{address}».\nЭкспортируйте его со встроенными растрами и стилями и с текстом в кривых или в PNG."
image-unsupported:
  en: "The picture holds <{element}>, which is left out.\nExport it with text as curves, or as a PNG."
  ru: "В изображении есть элемент <{element}>, и он не будет напечатан.\nЭкспортируйте его с текстом в кривых или в PNG."
image-glyph-missing:
  en: "The picture's text has “{sign}”, and no font for it is embedded.\nExport it with text as curves, or as a PNG."
  ru: "В тексте изображения есть знак «{sign}», а шрифт для него не встроен.\nЭкспортируйте изображение с текстом в кривых или в PNG."
image-font-replaced:
  en: "The picture names a font that it does not hold, so its text is set in the catalog's font.\nExport it with text as curves: “Export text: As curves” in CorelDRAW, “Create Outlines” in Illustrator, “Object to Path” in Inkscape."
  ru: "Шрифт не встроен в изображение, поэтому текст набран шрифтом каталога.\nЭкспортируйте его с текстом в кривых: в CorelDRAW — «Экспортировать текст как кривые», в Illustrator — «Преобразовать в кривые», в Inkscape — «Оконтурить объект»."
