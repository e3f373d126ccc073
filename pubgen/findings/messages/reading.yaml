# Files, YAML, spreadsheets and single values. The first line of a text is the cause; the second, the remedy.
error: {en: error, ru: ошибка}
warning: {en: warning, ru: предупреждение}
did-you-mean: {en: "Did you mean {name}?", ru: "Возможно, имелось в виду «{name}»."}

file-missing:
  en: "There is no such file.\nCheck the path, or create the file."
  ru: "Такого файла нет.\nПроверьте путь или создайте файл."
file-unreadable:
  en: "The file cannot be read ({reason}).\nCheck that it is a file and that you may read it."
  ru: "Файл не читается ({reason}).\nПроверьте, что это файл и что у вас есть право его читать."
file-too-large:
  en: "The file is larger than the limit of {limit} MB.\nSplit it, or remove pictures from it."
  ru: "Файл больше допустимых {limit} МБ.\nРазделите его или удалите из него картинки."
not-text:
  en: "This is not text in UTF-8, UTF-16, Windows-1251, CP866 or KOI8-R.\nSave the file again as UTF-8 or as .xlsx."
  ru: "Это не текст в кодировке UTF-8, UTF-16, Windows-1251, CP866 или KOI8-R.\nСохраните файл заново в UTF-8 или как .xlsx."
source-missing:
  en: "There is no such source folder.\nCheck --source, or start a catalog with `pubgen init`."
  ru: "Такой папки с данными нет.\nПроверьте --source или создайте каталог командой `pubgen init`."
no-series:
  en: "The source has no series.\nAdd one with `pubgen import`."
  ru: "В каталоге нет ни одной серии.\nДобавьте её командой `pubgen import`."
image-missing:
  en: "The image {name} is not in the source folder.\nPut it there, or correct the name."
  ru: "В папке с данными нет изображения {name}.\nПоложите его туда или исправьте имя."
image-not-allowed:
  en: "{name} cannot be used as an image.\nUse an SVG, PNG or JPEG file inside the source folder."
  ru: "{name} нельзя использовать как изображение.\nНужен файл SVG, PNG или JPEG внутри папки с данными."

yaml-syntax:
  en: "The syntax is broken ({problem}).\nCheck brackets and quotes, indent with spaces, and put text that holds a colon or starts with a sign in quotes."
  ru: "Нарушен синтаксис ({problem}).\nПроверьте скобки и кавычки, делайте отступы пробелами, а текст с двоеточием или знаком в начале возьмите в кавычки."
yaml-two-documents:
  en: "A second document starts here.\nRemove the `---`; list several positions under `positions`."
  ru: "Здесь начинается второй документ.\nУберите `---`; несколько позиций перечислите в `positions`."
yaml-alias-unknown:
  en: "The alias *{name} refers to nothing above it.\nDefine &{name} first, or put the text in quotes."
  ru: "Ссылка *{name} ни на что не указывает.\nСначала задайте &{name} или возьмите текст в кавычки."
yaml-key-not-text:
  en: "A key is missing or is not plain text.\nPut a value that starts with a bracket in quotes."
  ru: "Ключ пропущен или не является текстом.\nЗначение, которое начинается со скобки, возьмите в кавычки."
yaml-bad-merge:
  en: "`<<` can merge only mappings.\nPoint it at a block of `key: value` lines."
  ru: "`<<` объединяет только наборы ключей.\nСошлитесь на блок строк вида `ключ: значение`."
yaml-split-number:
  en: "{key} is followed by a stray `{fraction}`, which looks like a decimal comma.\nWrite {whole}.{fraction} with a point."
  ru: "После {key} стоит лишнее `{fraction}`: похоже на десятичную запятую.\nНапишите {whole}.{fraction} через точку."
duplicate-key:
  en: "{key} is given twice, on lines {first} and {second}.\nKeep one."
  ru: "Ключ {key} задан дважды, в строках {first} и {second}.\nОставьте один."
unknown-key:
  en: "Unknown key {key}.\nCorrect or remove it. {hint}"
  ru: "Неизвестный ключ {key}.\nИсправьте или удалите его. {hint}"
missing-key:
  en: "{key} is missing.\nAdd it."
  ru: "Не хватает ключа {key}.\nДобавьте его."
unknown-version:
  en: "The format's version is {found}, and this pubgen reads version {known}.\nUpgrade pubgen, or correct `version`."
  ru: "Версия формата — {found}, а этот pubgen читает версию {known}.\nОбновите pubgen или исправьте `version`."
length-not-a-dimension:
  en: "{key} names {name}, which is not under `dimensions`.\nName one of: {known}."
  ru: "{key} указывает на {name}, которого нет в `dimensions`.\nВыберите из: {known}."
reserved-dimension:
  en: "{name} is a key of every product, so it cannot stand under `dimensions`.\nRemove or rename it."
  ru: "{name} — общий ключ всех изделий, в `dimensions` он не нужен.\nУдалите или переименуйте его."

too-deep:
  en: "The nesting is deeper than the limit of {limit} levels.\nUse a flat list of positions."
  ru: "Вложенность глубже допустимых {limit} уровней.\nИспользуйте простой список позиций."
too-many-aliases:
  en: "The aliases pass the limit of {limit}, or expand to more than {values} values.\nPut shared values at the top level."
  ru: "Ссылок больше допустимых {limit}, или они дают больше {values} значений.\nВынесите общие значения на верхний уровень."
too-many-values:
  en: "The file holds more than the limit of {limit} values.\nSplit it."
  ru: "В файле больше допустимых {limit} значений.\nРазделите его."
too-many-rows:
  en: "There are more than the limit of {limit} rows.\nSplit the file."
  ru: "Строк больше допустимых {limit}.\nРазделите файл."
too-many-columns:
  en: "There are more than the limit of {limit} columns.\nDelete those that are not needed."
  ru: "Столбцов больше допустимых {limit}.\nУдалите лишние."
text-too-long:
  en: "The text is longer than the limit of {limit} characters.\nShorten it."
  ru: "Текст длиннее допустимых {limit} знаков.\nСократите его."
workbook-too-large:
  en: "Unpacked, the workbook is larger than the limit of {limit} MB.\nCopy the table into a new workbook."
  ru: "После распаковки книга больше допустимых {limit} МБ.\nСкопируйте таблицу в новую книгу."
workbook-damaged:
  en: "The workbook is damaged, or is of a kind that cannot be read.\nOpen it in Excel and save it as .xlsx or CSV."
  ru: "Книга повреждена, или её формат не поддерживается.\nОткройте её в Excel и сохраните как .xlsx или CSV."
formula-not-calculated:
  en: "The cell's formula has no saved result.\nOpen the workbook in Excel and save it, or type the value."
  ru: "У формулы в ячейке нет сохранённого результата.\nОткройте книгу в Excel и сохраните или впишите значение."
cell-error:
  en: "The cell shows the error {value}.\nMend its formula, or type the value."
  ru: "В ячейке ошибка {value}.\nИсправьте формулу или впишите значение."

bad-value: {en: "{key}: {problem}", ru: "{key}: {problem}"}
value-empty:
  en: "The value is empty or incomplete.\nFill it in. Text that starts with # needs quotes."
  ru: "Значение пустое или неполное.\nЗаполните его. Текст, который начинается с #, возьмите в кавычки."
not-a-number:
  en: "“{value}” is not a number.\nWrite one number, such as 1200 or 13.5."
  ru: "«{value}» — не число.\nНапишите одно число, например 1200 или 13,5."
several-numbers:
  en: "“{value}” is more than one number.\nGive each number a cell or a key of its own."
  ru: "«{value}» — несколько чисел.\nЗапишите каждое в свою ячейку или в своё поле."
ambiguous-number:
  en: "“{value}” is ambiguous: it may be {small} or {large}.\nWhich is meant? Write {small} or {large}."
  ru: "«{value}» можно понять двояко: как {small} или как {large}.\nЧто имелось в виду? Напишите {small} или {large}."
wrong-unit:
  en: "The unit “{unit}” does not suit “{value}” here.\n{wanted}"
  ru: "Единица «{unit}» здесь не подходит для значения «{value}».\n{wanted}"
unit-wanted: {en: "Give one number in {unit}.", ru: "Укажите одно число в {unit}."}
unit-unwanted: {en: "Give one number with no unit.", ru: "Укажите одно число без единицы."}
out-of-range:
  en: "{value} is beyond any real value.\nCheck the number and its unit."
  ru: "{value} — нереальное значение.\nПроверьте число и единицу."
not-positive:
  en: "{value} is not above zero.\nGive a positive number."
  ru: "Значение {value} не больше нуля.\nУкажите положительное число."
not-whole:
  en: "“{value}” is not a whole number.\nWrite one such as 4."
  ru: "«{value}» — не целое число.\nНапишите, например, 4."
not-a-flag:
  en: "“{value}” is neither yes nor no.\nWrite true or false."
  ru: "«{value}» — не «да» и не «нет».\nНапишите true (да) или false (нет)."
choice: {en: "{key} ({word})", ru: "{word} ({key})"}
not-a-choice:
  en: "“{value}” is not one of the choices.\nWrite one of: {choices}."
  ru: "Варианта «{value}» нет.\nВыберите из: {choices}."
wrong-form:
  en: "“{value}” has the wrong form.\nWrite it like this: {example}"
  ru: "«{value}» записано не по форме.\nОбразец: {example}"
cyrillic-letters:
  en: "“{value}” has Cyrillic letters that look Latin.\nRetype it in Latin letters: {latin}."
  ru: "В «{value}» русские буквы вместо латинских.\nНаберите латиницей: {latin}."
not-one-value:
  en: "One value is expected, not a list or a mapping.\nPut text that holds a colon or brackets in quotes."
  ru: "Нужно одно значение, а не список и не набор ключей.\nТекст с двоеточием или скобками возьмите в кавычки."
not-a-list:
  en: "A list is expected.\nWrite [a, b], or one `- item` a line."
  ru: "Нужен список.\nНапишите [a, b] или по одному `- пункту` в строке."
not-a-mapping:
  en: "Keys with values are expected.\nWrite `key: value`, with a space after the colon."
  ru: "Нужны ключи со значениями.\nПишите `ключ: значение`, с пробелом после двоеточия."
