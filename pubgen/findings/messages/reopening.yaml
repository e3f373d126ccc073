# What has changed since a sheet was issued.
reopened-same: {en: "{cause}; the answer is unchanged.", ru: "{cause}. Ответ не изменился."}
reopened-changed: {en: "{cause}; the answer has CHANGED.", ru: "{cause}. Ответ ИЗМЕНИЛСЯ."}
reopened-neither:
  en: The sheet was issued by pubgen {version} from the same data ({then}) and by the same method
  ru: Лист выпущен pubgen {version} по тем же данным ({then}) и по той же методике
reopened-data:
  en: The data has changed since pubgen {version} issued the sheet ({then}; today {now}), and the method is the same
  ru: С тех пор как pubgen {version} выпустил лист, изменились данные ({then}; сегодня {now}), а методика прежняя
reopened-method:
  en: The method has changed (version {old}; today {new}) since pubgen {version} issued the sheet from the same data ({then})
  ru: С тех пор как pubgen {version} выпустил лист, изменилась методика (версия {old}; сегодня {new}), а данные прежние ({then})
reopened-both:
  en: The data has changed since pubgen {version} issued the sheet ({then}; today {now}), and the method has changed too (version {old}; today {new})
  ru: С тех пор как pubgen {version} выпустил лист, изменились и данные ({then}; сегодня {now}), и методика (версия {old}; сегодня {new})
positions-left-out:
  en: "Positions that the sheet prints with an input error are not in its data, and were not checked: {count}.{numbers}"
  ru: "Позиции, напечатанные с ошибкой в данных, в листе не сохранены и не проверены: {count}.{numbers}"
left-out-unnumbered: {en: " The numbers here skip them.", ru: " Номера здесь даны без них."}

position-differs: {en: "Position {number}{name}: {reasons: }", ru: "Позиция {number}{name}: {reasons: }"}
position-name: {en: " “{name}”", ru: " «{name}»"}
changed-part: {en: "The part was {then}, now {now}.", ru: "Втулка была {then}, стала {now}."}
changed-status: {en: "The verdict was “{then}”, now “{now}”.", ru: "Вывод был «{then}», стал «{now}»."}
changed-invalid:
  en: "The part was {code}, and the position can no longer be read. {errors: }"
  ru: "Втулка была {code}, а теперь позиция не читается. {errors: }"
changed-fails: {en: "{code} now fails: {reasons:; }.", ru: "{code} теперь не подходит: {reasons:; }."}
changed-gone: {en: "{code} is no longer in the catalog.", ru: "{code} больше нет в каталоге."}
changed-excluded:
  en: "{code} no longer meets the position's size or limits."
  ru: "{code} больше не отвечает размерам или ограничениям позиции."
changed-order:
  en: "{code} still fails no check, but no longer comes first."
  ru: "{code} по-прежнему проходит выполненные проверки, но уже не первая в порядке выбора."
changed-review-new: {en: "A new reason for review: {reason}", ru: "Новая причина для подтверждения: {reason}"}
changed-review-gone:
  en: "Reasons for review that no longer hold: {names}."
  ru: "Отпали причины для подтверждения: {names}."
changed-not-checked: {en: "No longer checked: {checks}.", ru: "Больше не проверяется: {checks}."}
changed-checked: {en: "No longer a condition: {checks}.", ru: "Больше не условие: {checks}."}
changed-figure: {en: "The {figure} was {then}, now {now}.", ru: "{figure}: было {then}, стало {now}."}
changed-estimate:
  en: "With today's data, the {figure} is {then} by the sheet's method, and {now} by today's."
  ru: "{figure} при сегодняшних данных: {then} по методике листа и {now} по нынешней."

figure-service-factor: {en: service factor, ru: Коэффициент эксплуатации}
figure-design-torque: {en: design torque in N·m, ru: "Расчётный момент, Н·м"}
figure-utilization: {en: utilization, ru: Загрузка}
figure-k: {en: hub factor K, ru: Коэффициент K}
figure-hub-diameter: {en: least hub diameter in mm, ru: "Наименьший диаметр ступицы, мм"}
figure-shaft-pressure: {en: pressure on the shaft in N/mm², ru: "Давление на вал, Н/мм²"}
figure-hub-pressure: {en: pressure on the hub in N/mm², ru: "Давление на ступицу, Н/мм²"}
figure-shaft-stress: {en: shaft stress in N/mm², ru: "Напряжение в валу, Н/мм²"}
status-ok: {en: fits, ru: подходит}
status-review: {en: needs review, ru: нужно подтверждение}
status-listed: {en: listed by size, ru: перечень по размеру}
status-none: {en: nothing fits, ru: подходящей втулки нет}

recheck-no-folder:
  en: "There is no such folder.\nGive the folder that holds the issued sheets. `pubgen size FILE` reopens a single one."
  ru: "Такой папки нет.\nУкажите папку с выданными листами. Один лист открывает `pubgen size ФАЙЛ`."
recheck-sheet:
  en: "{file}: quote {quote} of {date}, customer {customer}"
  ru: "{file}: КП {quote} от {date}, заказчик {customer}"
recheck-cause: {en: "{cause}.", ru: "{cause}."}
recheck-not-checked: {en: "{file}: NOT CHECKED. {reason}", ru: "{file}: НЕ ПРОВЕРЕН. {reason}"}
recheck-damaged:
  en: The file is damaged, or has lost the sheet's data. Find a copy as it was issued, or size the request again.
  ru: Файл повреждён или потерял данные листа. Найдите копию в исходном виде или рассчитайте заявку заново.
recheck-html-only:
  en: A sheet in HTML holds no data, and its PDF is not beside it. Size the request again.
  ru: В листе HTML данных нет, а его PDF рядом не найден. Рассчитайте заявку заново.
recheck-counts:
  en: >-
    Sheets checked: {checked}. The part or the status differs in {part_or_status}, and only figures in {figures};
    with a question: {questions}; unchanged: {unchanged}. Not checked: {not_checked}. Other PDFs skipped: {foreign}.
  ru: >-
    Проверено листов: {checked}. Изменились втулка или вывод: {part_or_status}; только числа: {figures};
    с вопросом: {questions}; без изменений: {unchanged}. Не проверено: {not_checked}. Пропущено других PDF: {foreign}.
