profile-missing:
  en: "{name} is no .icc or .icm file in the source folder.\nPut the printer's profile there, or correct the name."
  ru: "В папке с данными нет файла .icc или .icm с именем {name}.\nПоложите туда профиль типографии или исправьте имя."
profile-damaged:
  en: "{name} is no ICC profile, or is damaged.\nAsk the printer for the file again, or remove the line to use the packaged profile."
  ru: "{name} — не ICC-профиль, или файл повреждён.\nЗапросите его у типографии ещё раз или уберите строку, чтобы взять встроенный профиль."
profile-not-cmyk:
  en: "{name} is not the profile of a CMYK press: its header says {kind}.\nAsk the printer for the CMYK output profile of their press and paper."
  ru: "{name} — не профиль печати CMYK: в его заголовке указано {kind}.\nЗапросите у типографии выходной профиль CMYK для её машины и бумаги."
too-much-ink:
  en: "The accent's inks add up to {total}%, and the profile allows {limit}%.\nUse less of c, m and y, and more of k."
  ru: "Сумма красок фирменного цвета — {total} %, а профиль допускает {limit} %.\nУменьшите c, m и y и добавьте k."
pale-inks:
  en: "These inks are too pale for headings and for the cover's white text.\nGive a darker colour, in percent from 0 to 100."
  ru: "Эти краски слишком светлы для заголовков и для белого текста на обложке.\nЗадайте цвет темнее, в процентах от 0 до 100."
low-resolution:
  en: "{name} prints at {dpi} dpi on page {page} of {document}, and a press needs {least}.\nUse an SVG, or a picture at least {pixels} pixels wide."
  ru: "{name} печатается с разрешением {dpi} dpi ({document}, с. {page}), а типографии нужно {least}.\nВозьмите SVG или изображение шириной от {pixels} пикс."
unnamed-picture: {en: "A picture of {width} × {height} pixels", ru: "Изображение {width} × {height} пикс."}
pages-not-folded:
  en: "The document has {pages} pages, which do not fill whole sheets.\nMake the back cover, and each of the three parts of print/spare-pages.html, exactly one page."
  ru: "Страниц в документе: {pages}; они не заполняют целое число листов.\nЗадняя обложка и каждая из трёх частей print/spare-pages.html должны занимать ровно по странице."
