# Export, import and init. The first line of a text is the cause; the second, the remedy.
export-format:
  en: "The file's name does not tell a format.\nEnd it with one of: {formats}."
  ru: "По имени файла не понять формат.\nДобавьте одно из расширений: {formats}."
export-series-unknown:
  en: "The catalog has no series {code}.\nName one of: {known}."
  ru: "В каталоге нет серии {code}.\nВыберите из: {known}."
export-written: {en: "Wrote {file}. Products: {products}.", ru: "Записан файл {file}. Изделий: {products}."}

source-packaged:
  en: "There is no catalog of your own here, and the one that comes with pubgen is never changed.\nRun `pubgen init DIR` and import from that folder, or give --source."
  ru: "Здесь нет вашего каталога, а каталог из поставки pubgen не изменяется.\nВыполните `pubgen init ПАПКА` и импортируйте из этой папки или укажите --source."
option-empty:
  en: "{option} is empty.\nGive it a value, or leave it out."
  ru: "У параметра {option} пустое значение.\nЗаполните или уберите его."
option-encoding:
  en: "An option holds text in an encoding other than the console's.\nType it again, or write it into the series' file."
  ru: "Кодировка текста в параметре не совпадает с кодировкой консоли.\nНаберите его заново или впишите в файл серии."
option-choice:
  en: "{option}: “{value}” is not in types.yaml.\nName one of: {known}. {hint}"
  ru: "{option}: в types.yaml нет значения «{value}».\nВыберите из: {known}. {hint}"
option-code-pattern:
  en: "“{pattern}” is no pattern of codes.\nWrite one such as AB{{d:03}} or AB{{d}}x{{D}}."
  ru: "«{pattern}» — не шаблон артикула.\nНапишите, например, AB{{d:03}} или AB{{d}}x{{D}}."
option-dimension:
  en: "--dimension “{value}” does not explain a dimension of this series.\nWrite SYMBOL=TEXT with one of: {known}."
  ru: "--dimension «{value}» не описывает размер этой серии.\nНапишите ОБОЗНАЧЕНИЕ=ТЕКСТ для одного из размеров: {known}."
series-code-form:
  en: "“{code}” cannot be the code of a series.\nUse up to 50 letters, digits, points and dashes."
  ru: "«{code}» не годится как код серии.\nИспользуйте до 50 букв, цифр, точек и дефисов."
series-file-taken:
  en: "This file holds another series, and {code} needs its name.\nRename the file, or correct --series."
  ru: "В этом файле другая серия, а его имя нужно для серии {code}.\nПереименуйте файл или исправьте --series."
series-layout:
  en: "The file's layout does not let it be changed safely.\nUnder `products`, write one `- {{code: …}}` a line, without YAML anchors."
  ru: "Файл записан так, что его нельзя надёжно изменить.\nВ `products` пишите по одному `- {{code: …}}` в строке, без якорей YAML."

table-not-found:
  en: "There are no rows of numbers here.\nGive a table with a header and one product a row."
  ru: "Здесь нет строк с числами.\nНужна таблица с шапкой, по одному изделию в строке."
json-not-products:
  en: "This JSON has no list of products.\nUse the form that `pubgen export` writes: {{\"products\": [{{…}}]}}."
  ru: "В этом JSON нет списка изделий.\nНужен тот же вид, что у `pubgen export`: {{\"products\": [{{…}}]}}."
sheet-unknown:
  en: "The workbook has no sheet “{name}” with data.\nName one of: {known}."
  ru: "В книге нет листа «{name}» с данными.\nВыберите из: {known}."
sheet-unclear:
  en: "Several sheets hold a table: {known}.\nChoose one with --sheet."
  ru: "Таблицы есть на нескольких листах: {known}.\nВыберите один параметром --sheet."
series-not-in-table:
  en: "The table has no rows of the series {code}, only of: {known}.\nCorrect --series, or take all rows with --map {number}=-"
  ru: "В таблице нет строк серии {code}, есть только: {known}.\nИсправьте --series или возьмите все строки параметром --map {number}=-"
header-not-found:
  en: "No header stands above the rows.\nAdd one, or name all {count} columns in turn: --columns code,d,D,…"
  ru: "Над строками нет шапки.\nДобавьте её или назовите все столбцы по порядку (их {count}): --columns code,d,D,…"
pasted-header:
  en: "The header does not tell which of the {count} columns is which. The first row is: {row}\nName them in turn, with a name in place of each ? or - to leave it out: --columns \"{columns}\""
  ru: "По шапке не понять, где какой столбец (их {count}). Первая строка: {row}\nНазовите их по порядку, заменив каждый ? именем, а для ненужного столбца знаком -: --columns \"{columns}\""
pasted-row:
  en: "The row “{start} …” has {found} values in place of {wanted}.\nKeep each product on one line, remove spaces inside numbers, and write - for an empty cell."
  ru: "Значений в строке «{start} …» — {found}, а нужно {wanted}.\nЗапишите каждое изделие в одну строку, уберите пробелы внутри чисел, а вместо пустой ячейки поставьте -."
pasted-row-unclear:
  en: "The line “{start}” looks like a product, but too much of it is not numbers.\nMend or remove it."
  ru: "Строка «{start}» похожа на изделие, но в ней слишком много нечисловых значений.\nИсправьте или удалите её."
row-too-long:
  en: "The row has {found} cells and the header {wanted}, so its values may have shifted.\nLook for a decimal comma that split a number, or give each column a heading."
  ru: "Ячеек в строке — {found}, а в шапке — {wanted}: значения могли сдвинуться.\nПроверьте, не разделила ли число десятичная запятая, или озаглавьте каждый столбец."
row-skipped:
  en: "“{text}” is not a row of the size table, and is skipped.\nIf it is a note for the catalog, add it with --note."
  ru: "Строка «{text}» не относится к таблице размеров и пропущена.\nЕсли это примечание для каталога, добавьте его параметром --note."

column-titled: {en: "column {number} “{label}”", ru: "столбец {number} «{label}»"}
column-untitled: {en: "column {number}", ru: "столбец {number}"}
columns-count:
  en: "--columns names {given} columns, and the table has {found}.\nName each in turn, with - for one to leave out."
  ru: "Столбцов в --columns — {given}, а в таблице — {found}.\nНазовите каждый по порядку, а ненужные отметьте знаком -."
columns-missing:
  en: "No column was recognised as {keys}. Not understood: {unread}.\nName each with --map THEIRS=OURS, or all in turn with --columns."
  ru: "Не найдены столбцы: {keys}. Не распознаны: {unread}.\nНазовите каждый параметром --map ЗАГОЛОВОК=КЛЮЧ или все по порядку параметром --columns."
columns-alike:
  en: "Both {first} and {second} read as {key}.\nRename one with --map {number}=OURS, leave it out with --map {number}=-, or name all with --columns."
  ru: "И {first}, и {second} читаются как {key}.\nПереименуйте один (--map {number}=КЛЮЧ), пропустите его (--map {number}=-) или назовите все параметром --columns."
map-form:
  en: "--map “{value}” names no column.\nWrite THEIRS=OURS, such as --map Torque=Mt."
  ru: "В --map «{value}» не назван столбец.\nПишите ЗАГОЛОВОК=КЛЮЧ, например --map Момент=Mt."
map-unknown:
  en: "The table has no column “{name}”.\nGive a column's number, or one of: {known:; }."
  ru: "В таблице нет столбца «{name}».\nУкажите номер столбца или один из заголовков: {known:; }."
map-ambiguous:
  en: "“{name}” heads the columns {numbers}.\nGive the number: --map {numbers[0]}={ours}"
  ru: "Заголовок «{name}» стоит над столбцами {numbers}.\nУкажите номер: --map {numbers[0]}={ours}"
map-target:
  en: "“{name}” is not one of our columns, or its unit is not known.\nUse a dimension such as L1, or one of: {known}. A unit may follow: “Mt kNm”."
  ru: "«{name}» — не наш столбец, или его единица неизвестна.\nУкажите размер вроде L1 или один из ключей: {known}. Следом можно дать единицу: «Mt кНм»."
length-unnamed:
  en: "The table has no dimension {name}, and this length is never guessed.\nName its column with {option}. The dimensions are: {known}."
  ru: "В таблице нет размера {name}, а угадывать эту длину нельзя.\nНазовите её столбец параметром {option}. Размеры в таблице: {known}."
length-unknown:
  en: "{option} names “{name}”, which is not one of the dimensions: {known}.\nName one of them, or give the column a symbol with --map \"{name}=L\"."
  ru: "В {option} указано «{name}», но такого размера нет. Есть: {known}.\nВыберите из них или дайте столбцу обозначение: --map \"{name}=L\"."
left-out:
  en: "Left out: {column}.\nIf it is needed, name it with --map {number}=OURS."
  ru: "Пропущен {column}.\nЕсли он нужен, назовите его: --map {number}=КЛЮЧ."
left-out-empty: {en: "Left out: {column}, which is empty.", ru: "Пропущен {column}: он пуст."}
left-out-sign: {en: "Left out: {column}, which holds only the sign ×.", ru: "Пропущен {column}: в нём только знак ×."}

column-unit:
  en: "The unit “{unit}” of {column} does not suit {key}.\nState the true unit with --map \"{number}={key} {wanted}\", or leave it out with --map {number}=-"
  ru: "Единица «{unit}» не подходит для {key} ({column}).\nУкажите верную единицу: --map \"{number}={key} {wanted}\" — или пропустите столбец: --map {number}=-"
unit-mislabelled:
  en: "The heading of {column} says {written}, which is no unit of force. Its values are read as {unit}, in which they agree with 2·Mt/d.\nConfirm the unit with the supplier."
  ru: "В заголовке ({column}) стоит {written}, но это не единица силы. Значения прочитаны в {unit}: так они согласуются с 2·Mt/d.\nУточните единицу у поставщика."
unit-unknown:
  en: "“{unit}” in {column} is no known unit, so its values are read as {ours}.\nIf they are in another unit, convert them first."
  ru: "«{unit}» ({column}) — неизвестная единица, поэтому значения прочитаны в {ours}.\nЕсли единица другая, сначала пересчитайте их."
unit-loose:
  en: "The header names {units}, but --columns gives that to no column, so nothing is converted from it.\nIf a column is in that unit, say so after its name: --columns \"…,Mt {units[0]},…\"."
  ru: "В шапке встречается {units}, но в --columns такой единицы нет, поэтому пересчёта не будет.\nЕсли столбец дан в ней, укажите её после ключа: --columns \"…,Mt {units[0]},…\"."
table-disagrees:
  en: "Throughout the table Ta is {ratio:.3g} times 2·Mt/d, which it should equal. A unit or a column is wrong.\nState the true ones, as in --map \"Fax=Ta kN\" or --map \"Mt=Mt kNm\"."
  ru: "По всей таблице отношение Ta к 2·Mt/d равно {ratio:.3g}, а должно быть 1. Перепутаны единицы или столбцы.\nУкажите верные, например --map \"Fax=Ta кН\" или --map \"Mt=Mt кНм\"."
bad-cell: {en: "{key}, {column}: {problem}", ru: "{key}, {column}: {problem}"}
many-bad-cells:
  en: "In all, {count} cells cannot be read.\nIf the header is out of step with the rows, name all columns in turn with --columns."
  ru: "Всего нечитаемых ячеек: {count}.\nЕсли шапка сдвинута относительно строк, назовите все столбцы по порядку параметром --columns."
table-ambiguous:
  en: "“{value}” is ambiguous: it may be {small} or {large}.\nName the table's decimal mark: --decimal comma or --decimal point."
  ru: "«{value}» можно понять двояко: как {small} или как {large}.\nУкажите десятичный знак таблицы: --decimal comma (запятая) или --decimal point (точка)."
not-a-pair:
  en: "“{value}” is not two values with × between them.\nWrite them as 50x80."
  ru: "«{value}» — не два значения через ×.\nНапишите их в виде 50x80."
cells-empty:
  en: "The row has no value for {keys}.\nFill it in, remove the row, or leave a dimension out with --map COLUMN=-"
  ru: "В строке не заполнено: {keys}.\nЗаполните ячейки, удалите строку или пропустите размер: --map СТОЛБЕЦ=-"
new-product-lacks:
  en: "The product is new to the series, and the table has no column for {keys}.\nAdd the columns or name them with --map, or correct the product's code."
  ru: "Этого изделия в серии ещё нет, а в таблице нет столбцов: {keys}.\nДобавьте их, назовите параметром --map или исправьте артикул."
product-twice:
  en: "{code} stands here and in row {first}.\nKeep one. Two sizes for one shaft need codes of their own, or a --code-pattern with {{D}}."
  ru: "{code} стоит здесь и в строке {first}.\nОставьте одну строку. Двум размерам для одного вала нужны свои артикулы или --code-pattern с {{D}}."
product-unclear:
  en: "The row may be any of {codes}.\nAdd a column of codes."
  ru: "Строка подходит к нескольким изделиям: {codes}.\nДобавьте столбец с артикулами."
code-unknown:
  en: "The product has no code, and the series has no pattern to make one.\nWrite its code, or give --code-pattern."
  ru: "У изделия нет артикула, а у серии нет шаблона, чтобы его составить.\nВпишите артикул или укажите --code-pattern."
code-form:
  en: "“{code}” cannot be a code, since codes become file names.\nUse up to 60 letters, digits, points and dashes, or leave the column out with --map COLUMN=-"
  ru: "«{code}» не годится как артикул: из артикулов получаются имена файлов.\nИспользуйте до 60 букв, цифр, точек и дефисов или пропустите столбец: --map СТОЛБЕЦ=-"

import-table: {en: "Read {file}. Rows: {rows}.", ru: "Прочитан файл {file}. Строк: {rows}."}
import-column: {en: "· {column} → {keys}", ru: "· {column} → {keys}"}
import-converted:
  en: "· {column} → {keys}, converted from {unit} to {ours}"
  ru: "· {column} → {keys}, с пересчётом из {unit} в {ours}"
import-new-series: {en: "New series {code}, in {file}:", ru: "Новая серия {code}, файл {file}:"}
import-series: {en: "Series {code}, in {file}:", ru: "Серия {code}, файл {file}:"}
import-cell: {en: "~ {where} {key}: {old} → {new}", ru: "~ {where} {key}: {old} → {new}"}
import-added: {en: "+ {row}", ru: "+ {row}"}
import-removed: {en: "- {code}", ru: "- {code}"}
import-kept:
  en: "Not in the table, and kept (--remove-missing removes them): {codes}."
  ru: "Нет в таблице, но остаются в серии (удалить: --remove-missing): {codes}."
import-counts:
  en: "Added: {added}. Changed: {changed}. Removed: {removed}. Unchanged: {unchanged}."
  ru: "Добавлено: {added}. Изменено: {changed}. Удалено: {removed}. Без изменений: {unchanged}."
import-no-change: {en: The table changes nothing., ru: Таблица ничего не меняет.}
import-dry-run: {en: "A dry run: nothing was written.", ru: "Пробный запуск: ничего не записано."}
import-refused:
  en: "Nothing was written, because the checks found errors.\nMend them and import again, or add --force to write the series and mend its file."
  ru: "Ничего не записано: проверки нашли ошибки.\nИсправьте их и повторите импорт или добавьте --force, чтобы записать серию и исправить её файл."
import-written: {en: "Wrote {file}.", ru: "Записан файл {file}."}

init-not-a-folder:
  en: "This is a file, not a folder.\nName a folder for the catalog."
  ru: "Это файл, а не папка.\nУкажите папку для каталога."
init-kept: {en: "Kept {file}, which was already there.", ru: "Файл {file} уже есть и оставлен как был."}
init-done:
  en: "The catalog is in {folder}. New files: {written}.\nIn that folder, run `pubgen check`, `pubgen build` or `pubgen serve --watch`."
  ru: "Каталог находится в {folder}. Новых файлов: {written}.\nВ этой папке выполните `pubgen check`, `pubgen build` или `pubgen serve --watch`."
init-requirement:
  en: "This copy of pubgen was not installed from a git address, so the workflows do not know where to get it.\nBefore you publish, write its git address or the path of its wheel in this file, which shows how."
  ru: "Эта копия pubgen установлена не из git, поэтому сценарии публикации не знают, откуда её взять.\nПеред публикацией впишите в этот файл адрес git или путь к пакету .whl: образцы есть в самом файле."
