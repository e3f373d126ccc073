# A sizing result in words. The site's selector uses the Russian texts too.
check-torque: {en: Torque, ru: Крутящий момент}
check-axial: {en: Axial force, ru: Осевая сила}
check-radial: {en: Radial force, ru: Радиальная сила}
check-hub-diameter: {en: Hub diameter, ru: Диаметр ступицы}
check-hub-width: {en: Hub width, ru: Ширина ступицы}
check-shaft-strength: {en: Shaft strength, ru: Прочность вала}
check-shaft-bore: {en: Shaft bore, ru: Отверстие в валу}
check-length: {en: Length, ru: Длина втулки}

verdict-ok: {en: fits, ru: Подходит}
verdict-conditional: {en: fits on conditions, ru: Подходит условно}
verdict-review: {en: the supplier must confirm it, ru: Нужно подтверждение поставщика}
verdict-conditional-review:
  en: fits on conditions, and the supplier must confirm it
  ru: Подходит условно, нужно подтверждение поставщика
verdict-none: {en: nothing fits, ru: Подходящей втулки нет}
verdict-invalid: {en: cannot be read, ru: Ошибка в данных}

failed-torque:
  en: "torque {needed} N·m is {excess}% over the rated {available} N·m"
  ru: "момент {needed} Н·м больше допустимых {available} Н·м на {excess} %"
failed-axial:
  en: "axial force {needed} kN is {excess}% over the rated {available} kN"
  ru: "осевая сила {needed} кН больше допустимых {available} кН на {excess} %"
failed-radial:
  en: "the radial force raises the pressure {needed} times, and {available} is allowed"
  ru: "радиальная сила повышает давление в {needed} раза, допустимо в {available}"
failed-hub-yield:
  en: "the hub's yield strength must exceed {needed} N/mm², and {available} N/mm² does not"
  ru: "предел текучести ступицы должен быть выше {needed} Н/мм², а {available} Н/мм² мало"
failed-hub-diameter:
  en: "the hub must be at least {needed} mm across{even}, and is {available} mm"
  ru: "нужен диаметр ступицы от {needed} мм{even}, задан {available} мм"
failed-hub-width:
  en: "the hub must be at least {needed} mm wide, and is {available} mm"
  ru: "нужна ширина ступицы от {needed} мм, задана {available} мм"
failed-shaft-strength:
  en: "shaft stress {needed} N/mm² is {excess}% over a yield strength of {available} N/mm²"
  ru: "напряжение в валу {needed} Н/мм² выше предела текучести {available} Н/мм² на {excess} %"
failed-shaft-bore:
  en: "the shaft's bore may be at most {available} mm{even}, and is {needed} mm"
  ru: "отверстие в валу допустимо до {available} мм{even}, задано {needed} мм"
failed-shaft-solid:
  en: "the shaft must be solid{even}"
  ru: "вал должен быть сплошным{even}"
failed-length:
  en: "it is {needed} mm long, and {available} mm is allowed"
  ru: "длина втулки {needed} мм, допустимо {available} мм"
even-at: {en: " even at a yield strength of {strength} N/mm²", ru: " даже при пределе текучести {strength} Н/мм²"}

need-hub-diameter:
  en: The hub's outer diameter must be at least {diameter} mm.
  ru: Наружный диаметр ступицы — не менее {diameter} мм.
need-hub-yield:
  en: A hub of {diameter} mm needs a yield strength of at least {strength} N/mm².
  ru: Предел текучести ступицы диаметром {diameter} мм — не менее {strength} Н/мм².
need-hub-by-material:
  en: "The hub's outer diameter must be at least: {options:; }."
  ru: "Наружный диаметр ступицы, не менее: {options:; }."
hub-option: {en: "{material} {diameter} mm", ru: "{material} — {diameter} мм"}
need-hub-data:
  en: None of the usual materials holds this pressure; give the hub's yield strength.
  ru: Обычные материалы такого давления не выдержат; укажите предел текучести ступицы.
need-hub-width:
  en: The hub must be at least {width} mm wide.
  ru: Ширина ступицы — не менее {width} мм.
need-shaft-yield:
  en: The shaft's yield strength must be at least {strength} N/mm².
  ru: Предел текучести вала — не менее {strength} Н/мм².

review-bending:
  en: The supplier gives no rating for a bending moment ({moment} N·m).
  ru: Задан изгибающий момент {moment} Н·м, а поставщик его не нормирует.
review-service-factor:
  en: The service factor {given} is below the supplier's range, which starts at {least}.
  ru: Коэффициент эксплуатации {given} ниже диапазона поставщика, который начинается с {least}.
review-narrow-hub:
  en: C = {shape} needs a hub at least {width} mm wide, and the inputs do not show one.
  ru: Для C = {shape} нужна ступица шириной от {width} мм, а из исходных данных этого не видно.

caution-units:
  en: The load is under {share}% of the rating. Check its units.
  ru: Нагрузка меньше {share} % от допустимой. Проверьте, в тех ли единицах она задана.

no-such-shaft: {en: "The catalog has no size for a {shaft} mm shaft.", ru: "В каталоге нет втулок для вала {shaft} мм."}
all-excluded: {en: No product meets the limits., ru: Заданным ограничениям не отвечает ни одна втулка.}
way-out: {en: "{code} would fit with {changes}.", ru: "{code} подойдёт при условии: {changes:; }."}
no-way-out:
  en: No other size, material or hub would do. Ask the supplier about other types, or lower the load.
  ru: Другой размер, материал или ступица не помогут. Запросите у поставщика другие типы или уменьшите нагрузку.
with-shaft: {en: "a {value} mm shaft", ru: "вал Ø{value} мм"}
with-shaft-yield:
  en: a shaft yield strength of {value} N/mm² or more
  ru: предел текучести вала не менее {value} Н/мм²
with-hub-yield:
  en: a hub yield strength of {value} N/mm² or more
  ru: предел текучести ступицы не менее {value} Н/мм²
with-hub-diameter: {en: "a hub of {value} mm or more", ru: "диаметр ступицы не менее {value} мм"}
with-hub-width: {en: "a hub {value} mm wide or more", ru: "ширина ступицы не менее {value} мм"}
with-length: {en: "room for {value} mm of length", ru: "место для втулки длиной {value} мм"}
with-any-series: {en: any series allowed, ru: допустима любая серия}
with-any-material: {en: no need for stainless steel, ru: нержавеющая сталь не обязательна}
with-any-centering: {en: no need for self-centering, ru: самоцентрирование не обязательно}

answer-selected:
  en: "{code}, utilization {utilization}%: {verdict}"
  ru: "{code}, загрузка {utilization} %. {verdict}"
answer-load:
  en: "{d} × {D} mm. Design torque {torque} N·m of {rating} N·m, at a service factor of {factor}."
  ru: "{d} × {D} мм. Расчётный момент {torque} Н·м из {rating} Н·м при коэффициенте эксплуатации {factor}."
answer-not-checked: {en: "Not checked. {requirement}", ru: "Не проверено. {requirement}"}
answer-failed: {en: "{code} fails: {reasons:; }.", ru: "{code} не подходит: {reasons:; }."}
answer-also: {en: "{code} fails no check either.", ru: "{code} тоже не нарушает ни одной проверки."}
