pdf-no-text:
  en: "These pages have no text that can be read: they are probably a scan.\nAsk the maker for a PDF with text or for a spreadsheet, or run text recognition (OCR) and check every figure."
  ru: "На этих страницах нет читаемого текста: вероятно, это скан.\nЗапросите у изготовителя PDF с текстом или электронную таблицу либо распознайте текст (OCR) и сверьте каждое число."
pdf-locked:
  en: "The PDF is locked with a password.\nSave a copy without the password, and import that."
  ru: "Файл PDF защищён паролем.\nСохраните копию без пароля и импортируйте её."
pdf-damaged:
  en: "The PDF is damaged.\nDownload it again, or open it and print the pages to a new PDF."
  ru: "Файл PDF повреждён.\nСкачайте его заново или откройте и напечатайте нужные страницы в новый PDF."
pdf-pages:
  en: "“{value}” names no pages of this file, which has {count}.\nCount from its first page, whatever numbers are printed on them: --pages 3, --pages 3-5 or --pages 3,7."
  ru: "«{value}» не указывает на страницы этого файла (всего их {count}).\nСчитайте от первой страницы файла, а не по напечатанным номерам: --pages 3, --pages 3-5 или --pages 3,7."
pdf-too-many-pages:
  en: "There are {count} pages to read, and the limit is {limit}.\nName those with the tables, as in --pages 117-131."
  ru: "Страниц для чтения — {count}, а предел — {limit}.\nУкажите страницы с таблицами, например --pages 117-131."
pdf-page-too-full:
  en: "The page has more than {limit} letters.\nLeave it out with --pages, or paste its table into a text file."
  ru: "На странице больше {limit} знаков.\nИсключите её параметром --pages или вставьте её таблицу в текстовый файл."
cells-out-of-step:
  en: "The text has one cell a line, and near “{value}” the cells no longer make whole rows.\nLook there and in the row above for a lost or a stray cell. Write - for an empty one."
  ru: "В тексте по одной ячейке в строке, и около «{value}» ячейки перестают складываться в строки таблицы.\nПоищите здесь и в предыдущей строке таблицы пропавшую или лишнюю ячейку. Вместо пустой поставьте -."
header-by-physics:
  en: "The header is out of step with the rows, so the columns were told by how their values agree: {columns}\nCompare them with the printed page. If one is wrong, name them all with --columns."
  ru: "Порядок шапки не совпадает со строками, поэтому столбцы определены по согласию их значений: {columns}\nСверьте их с напечатанной страницей. Если есть ошибка, назовите все столбцы параметром --columns."
ratings-columns:
  en: "Lines of three numbers stand between the rows, as a shrink disc's other shafts do, but the table lacks a column D1, Mt or Ta.\nName the shaft's diameter D1, as in --map dw=D1, or remove these lines."
  ru: "Между строками стоят строки из трёх чисел, как у стяжной муфты для других валов, но в таблице нет столбца D1, Mt или Ta.\nНазовите диаметр вала D1, например --map dw=D1, или удалите эти строки."
ratings-unclear:
  en: "The rows around this shrink disc give it the shafts {shafts}, which must rise, be less than its d, and each have Mt and Ta.\nGive every disc its shafts in the same way, one a row."
  ru: "По соседним строкам у этой стяжной муфты валы {shafts}, а они должны возрастать, быть меньше её d и иметь Mt и Ta.\nЗапишите валы всех муфт одинаково, по одному в строке."
rows-skipped:
  en: "{count} lines are no rows of the size table, and are skipped: {texts}\nIf one is a note for the catalog, add it with --note."
  ru: "Пропущены строки, которые не относятся к таблице размеров (всего {count}): {texts}\nЕсли среди них есть примечание для каталога, добавьте его параметром --note."
product-struck:
  en: "The row “{text}” is struck through, and is left out.\nIf the product is still made, remove the strike."
  ru: "Строка «{text}» зачёркнута и пропущена.\nЕсли изделие выпускается, снимите зачёркивание."
value-struck:
  en: "“{value}” is struck through.\nWrite the value that holds, or strike the whole row."
  ru: "Значение «{value}» зачёркнуто.\nВпишите действующее значение или зачеркните всю строку."
code-of-two-lines:
  en: "The cell {cell} has more than one line: “{value}”.\nLeave only the code in it."
  ru: "В ячейке {cell} больше одной строки: «{value}».\nОставьте в ней только артикул."
