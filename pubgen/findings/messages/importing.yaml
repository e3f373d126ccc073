# An import of several tables, its exceptions, and other makers' tables.
table-nameless:
  en: "The table does not say which series it is: it has no codes that tell, and no column of series.\nImport it on its own with --series CODE, or leave it out with --pages or --sheet."
  ru: "По таблице не понять, какая это серия: нет ни подходящих артикулов, ни столбца серий.\nИмпортируйте её отдельно с --series КОД или исключите параметром --pages или --sheet."
table-unclear:
  en: "No table is that of the series {code}. Found: {tables}.\nCorrect --series, leave it out to take every series, or choose one table with --pages or --sheet."
  ru: "Таблица серии {code} не найдена. Есть: {tables}.\nИсправьте --series, уберите его, чтобы взять все серии, или выберите одну таблицу параметром --pages или --sheet."
tables-differ:
  en: "This product also stands in {first}, with another value of {keys}.\nImport one edition at a time, or correct one of the rows."
  ru: "Это изделие есть и в {first}, но с другим значением {keys}.\nИмпортируйте редакции по одной или исправьте одну из строк."
columns-lack:
  en: "A needed column is missing: {keys}.\nIf the table has it, give its place in the list of columns. If not, ask the supplier for it."
  ru: "Не хватает обязательного столбца: {keys}.\nЕсли он есть в таблице, укажите его место в списке столбцов. Если нет, запросите его у поставщика."
skipped-in-files:
  en: "Lines that are no rows of a size table are skipped, starting at: {places}.\nTo see them, import one file with --dry-run."
  ru: "Пропущены строки, не относящиеся к таблицам размеров, начиная с: {places}.\nЧтобы увидеть их, импортируйте один файл с --dry-run."
ratings-need-type:
  en: "This size is rated for several shafts, as a shrink disc is, but {code} is no series of shrink discs.\nIf it is one, add --type PP."
  ru: "Для этого размера дано несколько валов, как у стяжной муфты, но {code} — не серия стяжных муфт.\nЕсли это стяжные муфты, добавьте --type PP."
option-of-one-series:
  en: "{option} describes one series, and the files hold several: {codes}.\nChoose one with --series, or leave the option out."
  ru: "Параметр {option} описывает одну серию, а в файлах их несколько: {codes}.\nВыберите одну параметром --series или уберите этот параметр."
list-layout:
  en: "The file's layout does not let `{key}` be changed safely.\nWrite one item a line under it, each after a dash, without YAML anchors."
  ru: "Файл записан так, что список `{key}` нельзя надёжно изменить.\nПишите по одному элементу в строке, после дефиса и без якорей YAML."

reference-unnamed:
  en: "Another maker's table needs the name by which customers ask for it.\nGive it as --series \"RCK 40\"."
  ru: "Таблице другого изготовителя нужно название, под которым её знают заказчики.\nУкажите его: --series \"RCK 40\"."
reference-name-form:
  en: "“{name}” cannot be the name of a series.\nUse up to 60 characters, with a letter or a digit among them."
  ru: "«{name}» не годится как название серии.\nИспользуйте до 60 знаков, среди которых есть буква или цифра."
reference-is-ours:
  en: "{name} is a series of this catalog.\nPut the maker's name before it, or leave --reference out to update the series."
  ru: "{name} — серия этого каталога.\nДобавьте перед ней имя изготовителя или уберите --reference, чтобы обновить серию."
option-not-for-reference:
  en: "{option} does not apply to another maker's table, of which only sizes and ratings are kept.\nLeave it out."
  ru: "Параметр {option} не относится к таблице другого изготовителя: из неё берутся только размеры и нагрузки.\nУберите его."

import-table-brief: {en: "· {file} → {keys}", ru: "· {file} → {keys}"}
import-other-tables: {en: "Other tables, not taken: {tables}.", ru: "Другие таблицы не взяты: {tables}."}
import-derived:
  en: "· {key} is not printed, so it is computed as {formula} and marked as derived."
  ru: "· {key} в таблице нет: значение вычислено как {formula} и помечено как расчётное."
import-reference-length:
  en: "· The greatest length, {symbol}, is kept as the overall length. --overall-length names another."
  ru: "· За полную длину принята наибольшая, {symbol}. Другую можно указать параметром --overall-length."
import-order: {en: "Added to the order of series in {file}: {codes}.", ru: "В порядок серий в {file} добавлены: {codes}."}
import-accepted: {en: "Accepted as printed: {code} [{rule}] {values}", ru: "Принято как напечатано: {code} [{rule}] {values}"}
import-lapsed: {en: "Exception removed, since it has lapsed: {code} [{rule}]", ru: "Снято устаревшее исключение: {code} [{rule}]"}
import-try-as-printed:
  en: "Compare these rows with the supplier's pages. If they are printed so, add --as-printed: each gets an exception in errata.yaml, and sizing takes the lower of two ratings that disagree."
  ru: "Сверьте эти строки со страницами поставщика. Если там напечатано так же, добавьте --as-printed: для каждой появится исключение в errata.yaml, а из двух несогласованных нагрузок подбор возьмёт меньшую."
import-written-many: {en: "Files written: {count}.", ru: "Записано файлов: {count}."}
total-series: {en: Series, ru: Серия}
total-rows: {en: Rows, ru: Строк}
total-findings: {en: Findings, ru: Замечаний}
total-accepted: {en: Accepted, ru: Принято}
total-all: {en: Total, ru: Всего}
