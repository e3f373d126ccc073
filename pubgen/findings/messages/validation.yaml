# The rules' findings. The first line of a text is the cause; the second, the remedy.

# Names and references
duplicate-code:
  en: "{code} repeats {other} at {place}; case, spaces and dashes do not tell codes apart.\nRename one of them, or delete the repeat."
  ru: "{code} повторяет {other} в {place}: регистр, пробелы и дефисы не делают коды разными.\nПереименуйте один из них или удалите повтор."
reserved-code:
  en: "The code “{code}” cannot name a file: the catalog or the system keeps that name, or cannot store it.\nChoose another code, ending in a letter or a digit."
  ru: "Код «{code}» не годится для имени файла: такое имя занято каталогом или недопустимо в системе.\nВыберите другой код, с буквой или цифрой на конце."
look-alike:
  en: "{key} “{text}” has Cyrillic letters ({letters}), which defeat search.\nType it again in Latin letters: {right}."
  ru: "В {key} «{text}» есть русские буквы ({letters}), из-за них не работает поиск.\nНаберите заново латиницей: {right}."
screw-unreadable:
  en: "{key} “{text}” is no metric screw.\nWrite the thread and the length, as M8x30."
  ru: "{key} «{text}» — не обозначение метрического винта.\nУкажите резьбу и длину, например M8x30."
screw-spelling:
  en: "{key} “{text}” is not in the catalog's spelling.\nWrite {right}."
  ru: "{key} «{text}» записан не так, как принято в каталоге.\nНапишите {right}."
code-pattern-syntax:
  en: "The code pattern “{pattern}” cannot be used.\nIt needs {{d}} or {{D}}, with a width if you like, and no other braces: KLDB{{d:03}}."
  ru: "Шаблон кода «{pattern}» не годится.\nВ нём нужны {{d}} или {{D}}, можно с числом знаков, а других скобок быть не должно: KLDB{{d:03}}."
unknown-reference:
  en: "{key} names {name}, which is not among {among}.\nCorrect or remove it. {hint}"
  ru: "В {key} указано «{name}», но этого нет среди {among}.\nИсправьте или удалите. {hint}"
among-series: {en: the series, ru: серий}
among-products: {en: the products, ru: изделий}
among-types: {en: the types in types.yaml, ru: типов в types.yaml}
among-properties: {en: the properties in types.yaml, ru: свойств в types.yaml}
among-numbers: {en: "the numbers of {code}", ru: "числовых значений {code}"}
among-rules: {en: "the rules that allow exceptions ({rules})", ru: "правил, допускающих исключения ({rules})"}
listed-twice:
  en: "{key} names {name} more than once.\nKeep one."
  ru: "В {key} несколько раз указано «{name}».\nОставьте одно."
empty-series:
  en: "The series {code} has no products.\nAdd its table with `pubgen import`, or delete the file."
  ru: "В серии {code} нет изделий.\nДобавьте таблицу командой `pubgen import` или удалите файл."
example-too-long:
  en: "The example's shaft, {shaft}, is longer than digits = {digits} allows.\nCorrect example_shaft or digits."
  ru: "Диаметр вала в примере, {shaft}, длиннее, чем допускает digits = {digits}.\nИсправьте example_shaft или digits."
properties-clash:
  en: "{code} has properties that exclude each other: {held}.\nKeep one."
  ru: "У {code} есть взаимоисключающие свойства: {held}.\nОставьте одно."
property-missing:
  en: "{code} has none of the properties {group}.\nAdd the one that applies."
  ru: "У {code} нет ни одного из свойств {group}.\nДобавьте подходящее."

# Order
out-of-order:
  en: "{key} = {value} is out of order, or repeated: the table must rise.\nCorrect the value, or move it to its place."
  ru: "{key} = {value} стоит не на месте или повторяется: значения должны возрастать.\nИсправьте значение или переставьте его."
duplicate-size:
  en: "The size {d} × {D} repeats {other} at {place}."
  ru: "Размер {d} × {D} повторяет {other} в {place}."
service-range:
  en: "The range for {duty} runs from {low} to {high}.\nIt must start at 1 or more, and low must not be above high."
  ru: "Для {duty} задан диапазон от {low} до {high}.\nЗначение low должно быть не меньше 1 и не больше high."
service-order:
  en: "The range for {duty}, {own:–}, falls below that for the lighter duty {lighter}, {other:–}.\nCompare both with the supplier's table."
  ru: "Диапазон для {duty}, {own:–}, ниже, чем для более лёгкого режима {lighter}, {other:–}.\nСверьте оба с таблицей поставщика."

# The K table
k-empty:
  en: "The K table has nothing under {key}.\nFill it in."
  ru: "В таблице K не заполнено {key}.\nЗаполните этот список."
k-ragged:
  en: "The row PN {PN} has groups of [{found}] values, but `yields` and `shapes` ask for {groups} groups of {values}.\nCorrect the row or the header. Write null for a blank cell."
  ru: "В строке PN {PN} число значений по группам — [{found}], а по `yields` и `shapes` должно быть групп: {groups}, значений в каждой: {values}.\nИсправьте строку или заголовок. В пустой ячейке пишите null."
k-address: {en: "PN {PN}, σ {strength}, C {C}", ru: "PN {PN}, σ {strength}, C {C}"}
k-cell:
  en: "K at {cell} is {found}, but the formula gives {right}.\nWrite {right}. If the supplier misprinted it, record that in errata.yaml."
  ru: "K при {cell} равен {found}, а по формуле — {right}.\nНапишите {right}. Если это опечатка поставщика, отметьте её в errata.yaml."
k-heading:
  en: "{count} cells under {key} = {value} depart from the formula.\nAll agree with {likely}, so {value} is probably a typo for it."
  ru: "При {key} = {value} с формулой расходятся ячейки: {count} шт.\nВсе они сходятся при {likely}, так что {value} — вероятно, опечатка."
correction-no-cell:
  en: "The correction names {cell}, and the K table has no such cell.\nCorrect `cell`, or delete the correction."
  ru: "В поправке указана ячейка {cell}, которой нет в таблице K.\nИсправьте `cell` или удалите поправку."
correction-differs:
  en: "The correction gives K = {right} at {cell}, but the table has {found}.\nMake `right` the value that the table publishes."
  ru: "По поправке K = {right} при {cell}, а в таблице — {found}.\nУкажите в `right` то значение, которое стоит в таблице."

# Bolts, fits, the method and materials
bolt-out-of-line:
  en: "{key} = {value} for M{thread} is out of line with the other sizes, which suggest about {likely}.\nCompare the thread and {key} with the supplier's table."
  ru: "{key} = {value} для M{thread} выбивается из ряда: по другим размерам выходит около {likely}.\nСверьте резьбу и {key} с таблицей поставщика."
fit-grades-differ:
  en: "The shaft is {shaft} and the hub {hub}, but one column of tolerances serves both.\nGive both the same grade."
  ru: "Для вала указано {shaft}, для ступицы — {hub}, а столбец допусков у них общий.\nУкажите один квалитет."
fit-out-of-line:
  en: "The tolerance up to {up_to} mm is {value} µm, but the formula of ISO 286 gives about {likely} for IT{grade}.\nCompare the band and its tolerance with the standard."
  ru: "Допуск для размеров до {up_to} мм равен {value} мкм, а по формуле ISO 286 для IT{grade} выходит около {likely}.\nСверьте интервал и допуск со стандартом."
diameters: {en: "{key} = {values}", ru: "{key} = {values}"}
fits-cover:
  en: "The fits table ends at {limit} mm, so {series} has no limits for {diameters:; }.\nAdd bands to fits.yaml from ISO 286."
  ru: "Таблица допусков кончается на {limit} мм, поэтому в серии {series} нет предельных размеров для {diameters:; }.\nДобавьте в fits.yaml интервалы по ISO 286."
constant-range:
  en: "{key} = {value} is outside its sensible range, {low} to {high}.\nCheck the number and its unit."
  ru: "{key} = {value} выходит за разумные пределы: от {low} до {high}.\nПроверьте число и единицу."
constant-above:
  en: "{key} = {value} is above {other} = {limit}.\nCheck whether they have changed places."
  ru: "{key} = {value} больше, чем {other} = {limit}.\nПроверьте, не перепутаны ли они."
stronger-than-strongest:
  en: "{name} yields at {value} N/mm², above strongest_yield = {limit}, so sizing may refuse a joint that it would hold.\nCheck the value, or raise strongest_yield in method.yaml."
  ru: "Предел текучести «{name}», {value} Н/мм², выше strongest_yield = {limit}, и подбор может отвергнуть соединение, которое этот материал выдержит.\nПроверьте значение или увеличьте strongest_yield в method.yaml."
material-clash:
  en: "{name} (yield {value}) reads as the same name as {other} (yield {known}) at {place}.\nGive both one yield strength, or rename one."
  ru: "«{name}» (предел текучести {value}) не отличить по названию от «{other}» ({known}) в {place}.\nУкажите один предел текучести или переименуйте один из материалов."
material-source-unknown:
  en: "There is no “{name}” under `sources`.{hint}\nAdd it there with the text to print, or correct the key."
  ru: "В `sources` нет ключа «{name}».{hint}\nДобавьте его туда вместе с описанием источника или исправьте ключ."
material-no-grade:
  en: "“{name}” names no grade, so any bare word such as «сталь» would match it.\nAdd the grade, as in «Сталь 45»."
  ru: "В названии «{name}» нет марки, и ему подойдёт любое общее слово вроде «сталь».\nДобавьте марку, например «Сталь 45»."

# A product's row. Its finding joins the causes below to one of the remedies.
row-finding: {en: "{causes: }\n{remedy}", ru: "{causes: }\n{remedy}"}
no-wall:
  en: d = {d} is not less than D = {D}.
  ru: d = {d} не меньше, чем D = {D}.
lengths-order:
  en: "{inner} = {length} is longer than {outer} = {limit}, which must include it."
  ru: "Длина {inner} = {length} больше длины {outer} = {limit}, в которую она входит."
code-differs:
  en: By the pattern {pattern}, the size {d} × {D} has the code {right}.
  ru: По шаблону {pattern} у размера {d} × {D} должен быть код {right}.
axial-load:
  en: Mt = {Mt} N·m at {shaft} = {d} implies Ta = {implied} kN, but Ta is {Ta}.
  ru: Из Mt = {Mt} Н·м при {shaft} = {d} следует Ta = {implied} кН, а указано {Ta}.
torque-above:
  en: Tv = {Tv} N·m is above the {limit} that the bolt table allows for M{thread}.
  ru: Tv = {Tv} Н·м больше, чем допускает таблица винтов для M{thread} ({limit}).
torque-below:
  en: Tv = {Tv} N·m is well below the bolt table's {limit} for M{thread}.
  ru: Tv = {Tv} Н·м намного меньше, чем в таблице винтов для M{thread} ({limit}).
bolt-unlisted:
  en: The bolt table has no M{thread}, so Tv cannot be checked against it.
  ru: В таблице винтов нет M{thread}, поэтому сверить с ней Tv нельзя.
head-height:
  en: "{overall} − {body} = {long} − {short} leaves {found} mm for the head of an M{thread} screw, which is {thread} mm high."
  ru: "{overall} − {body} = {long} − {short} оставляет {found} мм на головку винта M{thread}, а её высота — {thread} мм."
pressure-balance:
  en: Pa = {Pa} and Pm = {Pm} make Pm·D / (Pa·d) = {found}, out of line with the other sizes' {usual}.
  ru: При Pa = {Pa} и Pm = {Pm} отношение Pm·D / (Pa·d) равно {found}, а у других размеров — {usual}.
screw-force:
  en: Ta = {Ta} kN from {screws} × M{thread} at Tv = {Tv} N·m is {found} times screws·Tv/M, out of line with the other sizes' {usual}.
  ru: Ta = {Ta} кН при винтах {screws} × M{thread} и Tv = {Tv} Н·м даёт отношение к усилию винтов (число·Tv/M), равное {found}, а у других размеров — {usual}.
friction:
  en: Ta = {Ta} kN with {pressure} = {P}, {diameter} = {D} and {key} = {length} implies μ = {found}, out of line with the other sizes' {usual}.
  ru: Из Ta = {Ta} кН при {pressure} = {P}, {diameter} = {D} и {key} = {length} следует μ = {found}, а у других размеров — {usual}.
clamping-pressure:
  en: Pa is {Pa}, but by the other sizes {screws} × M{thread} at Tv = {Tv} N·m press this hub with about {usual}.
  ru: Указано Pa = {Pa}, а по другим размерам винты {screws} × M{thread} при Tv = {Tv} Н·м дают на такой ступице около {usual}.
flange-force:
  en: Tm = {Tm} kN is {found} times Ta = {Ta} kN, out of line with the other sizes' {usual}.
  ru: При Tm = {Tm} кН и Ta = {Ta} кН отношение Tm/Ta равно {found}, а у других размеров — {usual}.
shaft-outside-hub:
  en: The shaft, {key} = {shaft}, is not thinner than the hub around it, d = {d}.
  ru: Вал {key} = {shaft} не тоньше охватывающей его ступицы d = {d}.
ratings-fall:
  en: In `ratings`, {key} must rise from shaft to shaft, but {before} is followed by {after}.
  ru: В `ratings` значение {key} должно расти от вала к валу, а после {before} стоит {after}.
ratings-middle:
  en: The product has {key} = {own}, but the middle shaft of its `ratings` has {listed}.
  ru: У изделия {key} = {own}, а у среднего вала в `ratings` — {listed}.
mass-out-of-line:
  en: The mass is {mass} kg, but by the other sizes a ring of this volume weighs about {usual}.
  ru: Указана масса {mass} кг, а по другим размерам втулка такого объёма весит около {usual}.
shared-torque:
  en: Tv is {Tv} N·m, but {other} has {usual} for the same thread, M{thread}.
  ru: Tv = {Tv} Н·м, а у {other} с той же резьбой M{thread} — {usual}.
shared-dimension:
  en: "{name} is {found}, but {other}, which is built alike, has {usual}."
  ru: "{name} = {found}, а у {other} той же конструкции — {usual}."
more-rows:
  en: "Further rows that fail alike: {count}, up to {last}."
  ru: "Строк с тем же расхождением ещё {count}, последняя — {last}."
remedy-likely:
  en: The other figures agree with each other, so {key} is probably about {likely}. Compare it with the supplier's table.
  ru: Остальные значения согласуются между собой, поэтому {key}, вероятно, около {likely}. Сверьте с таблицей поставщика.
remedy-thread:
  en: The other figures agree with each other, so the screw is probably M{likely}. Compare it with the supplier's table.
  ru: Остальные значения согласуются между собой, поэтому винт, вероятно, M{likely}. Сверьте с таблицей поставщика.
remedy-code:
  en: The other figures agree with the size, so correct the code.
  ru: Остальные значения согласуются с размером, поэтому исправьте код.
remedy-one-of:
  en: "One of these is probably mistyped: {keys}. Compare them with the supplier's table."
  ru: "Вероятно, опечатка в одном из значений: {keys}. Сверьте их с таблицей поставщика."
remedy-compare:
  en: Compare {keys} with the supplier's table.
  ru: Сверьте {keys} с таблицей поставщика.
remedy-compare-or-accept:
  en: Compare {keys} with the supplier's table. If they are as printed, ask the supplier, and record an exception in errata.yaml.
  ru: Сверьте {keys} с таблицей поставщика. Если там то же самое, спросите поставщика и запишите исключение в errata.yaml.
remedy-duplicate:
  en: Correct the size, or delete the repeat. If the supplier makes both, record an exception in errata.yaml.
  ru: Исправьте размер или удалите повтор. Если поставщик выпускает оба изделия, запишите исключение в errata.yaml.
remedy-bolts:
  en: Check this thread in bolts.yaml, the series' screw_class, and the rows themselves.
  ru: Проверьте эту резьбу в bolts.yaml, screw_class серии и сами строки.
remedy-pattern:
  en: Most of the series fails, so correct or remove code_pattern.
  ru: Расходится большинство строк, поэтому исправьте или удалите code_pattern.
remedy-columns:
  en: Most of the series fails, so check the units and the meaning of the columns {keys}.
  ru: Расходится большинство строк, поэтому проверьте единицы и смысл столбцов {keys}.
series-friction:
  en: "The ratings of {series} imply μ = {found}, far from the stated {stated:–}.\nCheck that {key} is the contact length, and the units of Ta and Pm."
  ru: "Из данных серии {series} следует μ = {found}, что далеко от заявленных {stated:–}.\nПроверьте, что {key} — длина контакта, а также единицы Ta и Pm."

# Other makers' tables
reference-force:
  en: 2·Mt/d is {found} times Ta throughout the table, though the two should be equal.
  ru: По всей таблице отношение 2·Mt/d к Ta равно {found}, хотя они должны совпадать.
reference-friction:
  en: Mt, the pressures and the lengths imply μ = {found}, which no steel joint has.
  ru: Из Mt, давлений и длин следует μ = {found}, чего в стальном соединении не бывает.
reference-shear:
  en: Mt would twist the shafts with about {found} N/mm², unlike any locking assembly.
  ru: При таком Mt напряжение кручения в валах около {found} Н/мм², чего у зажимных втулок не бывает.
reference-torque:
  en: Mt is {Mt} N·m at d = {d}, but the sizes beside it suggest about {usual}.
  ru: При d = {d} указано Mt = {Mt} Н·м, а по соседним размерам должно быть около {usual}.
remedy-reference-unit:
  en: "Check the units of {name}: Mt must be in N·m, Ta in kN, pressures in N/mm² and sizes in mm."
  ru: "Проверьте единицы в таблице {name}: Mt — в Н·м, Ta — в кН, давления — в Н/мм², размеры — в мм."
remedy-reference-row:
  en: Compare the row with the maker's table of {name}, and correct or delete it.
  ru: Сверьте строку с таблицей {name} у изготовителя, затем исправьте или удалите её.

# Exceptions in the errata
value-changed: {en: "{key} was {pinned} and is {now}", ru: "{key} было {pinned}, стало {now}"}
exception-lapsed:
  en: "The exception to {rule} has lapsed: {changes:; }.\nIf that is a typo, put the value back. Otherwise update or delete the exception."
  ru: "Исключение из правила {rule} больше не действует: {changes:; }.\nЕсли это опечатка, верните прежнее значение. Иначе обновите или удалите исключение."
exception-incomplete:
  en: "The exception to {rule} does not pin {keys}, on which the finding rests.\nAdd them under `values`."
  ru: "В исключении из правила {rule} не закреплены значения, от которых зависит замечание: {keys}.\nДобавьте их в `values`."
exception-unused:
  en: "The exception excuses nothing: {rule} has no finding on this product.\nDelete it."
  ru: "Исключение не нужно: по правилу {rule} к этому изделию нет замечаний.\nУдалите его."
