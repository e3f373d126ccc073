questionnaire-empty:
  en: "No field of this questionnaire is filled in.\nAsk the customer to fill it in, save the file and send the saved copy."
  ru: "В опросном листе не заполнено ни одно поле.\nПопросите заказчика заполнить лист, сохранить файл и прислать сохранённую копию."
questionnaire-written-over:
  en: "The questionnaire's fields are empty, though something is written or drawn on it.\nType the values into the fields or the quote form."
  ru: "Поля опросного листа пусты, но на нём есть надписи или пометки.\nВпишите значения в поля листа или в форму расчёта."
questionnaire-flat:
  en: "This questionnaire has no fields: it was printed to PDF, flattened or scanned.\nAsk for the file as it was saved, not printed, or type the values into the quote form."
  ru: "В этом опросном листе нет полей: он напечатан в PDF, отсканирован или сохранён без формы.\nЗапросите файл, полученный командой «Сохранить», а не «Печать», или впишите значения в форму расчёта."
pdf-without-text:
  en: "This PDF is a scan or a picture, and pubgen reads no text from it.\nType the values into the quote form, or ask for the questionnaire filled in on screen and saved."
  ru: "Этот PDF — скан или изображение, текст с него pubgen не читает.\nВпишите значения в форму расчёта или запросите опросный лист, заполненный на экране и сохранённый."
questionnaires-joined:
  en: "This PDF joins several questionnaires, whose fields cannot be told apart.\nUse a file for each."
  ru: "В этом PDF объединено несколько опросных листов, и их поля не различить.\nЗагрузите каждый лист отдельным файлом."
questionnaire-two-values:
  en: "The field “{label}” holds different values: {values}.\nOpen the questionnaire, type the right one again and save it."
  ru: "В поле «{label}» сохранены разные значения: {values}.\nОткройте опросный лист, впишите верное заново и сохраните файл."
questionnaire-version:
  en: "The questionnaire is of form {found}, and this pubgen reads form {known}.\nUpgrade pubgen, or type the values into the quote form."
  ru: "Это опросный лист формы {found}, а этот pubgen читает форму {known}.\nОбновите pubgen или впишите значения в форму расчёта."
questionnaire-too-large:
  en: "This PDF has more than {pages} pages, or more than {objects} fields or notes.\nUse the questionnaire's page alone."
  ru: "В этом PDF больше {pages} страниц или больше {objects} полей и заметок.\nОставьте в файле только опросный лист."
questionnaire-damaged:
  en: "The questionnaire is damaged.\nAsk for it again, or type the values into the quote form."
  ru: "Файл опросного листа повреждён.\nЗапросите его заново или впишите значения в форму расчёта."
form-place-missing:
  en: "The questionnaire's page has no place for the fields {ids}.\nKeep each of these ids in your copy of parts/questionnaire.html, or remove the copy."
  ru: "На странице опросного листа нет места для полей {ids}.\nСохраните эти id в своей копии parts/questionnaire.html или удалите копию."
