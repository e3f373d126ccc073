# Web pages, Word files, JSON, and files that cannot be read.
document-margin: {en: "the page's header or footer", ru: "колонтитул"}
document-text-box: {en: "a text box", ru: "надпись"}
document-damaged:
  en: "This Word document is damaged.\nOpen it in Word and save it as .docx, or copy its table into Excel."
  ru: "Документ Word повреждён.\nОткройте его в Word и сохраните как .docx или скопируйте таблицу в Excel."
document-too-large:
  en: "Unpacked, the document is larger than the limit of {limit} MB.\nCopy its table into Excel."
  ru: "После распаковки документ больше допустимых {limit} МБ.\nСкопируйте таблицу в Excel."
document-too-deep:
  en: "The document's markup is nested deeper than the limit of {limit} levels.\nCopy its table into Excel."
  ru: "Вложенность разметки в документе глубже допустимых {limit} уровней.\nСкопируйте таблицу в Excel."
document-embeds:
  en: "Another file is embedded in this document, and it cannot be read there.\nOpen the embedded file and save it by itself, or paste it as an ordinary table."
  ru: "В документ вложен другой файл, и прочитать его там нельзя.\nОткройте вложенный файл и сохраните отдельно или вставьте его как обычную таблицу."
page-empty:
  en: "This web page holds no text. Excel may have saved its sheets in a folder beside it.\nOpen it in Excel and save it as .xlsx."
  ru: "На этой веб-странице нет текста. Возможно, Excel сохранил её листы в соседней папке.\nОткройте её в Excel и сохраните как .xlsx."
file-is-picture:
  en: "This is a picture or a drawing, and pubgen reads no text from it.\nType the values into the blank or the form, or ask for the table as a file."
  ru: "Это изображение или чертёж, текст с него pubgen не читает.\nВпишите значения в бланк или форму либо запросите таблицу файлом."
file-is-rtf:
  en: "This is an RTF document.\nOpen it in Word or LibreOffice and save it as .docx."
  ru: "Это документ RTF.\nОткройте его в Word или LibreOffice и сохраните как .docx."
file-is-archive:
  en: "This is an archive or a letter.\nSave the file that it holds, and give that one."
  ru: "Это архив или письмо.\nСохраните вложенный файл и укажите его."
json-syntax:
  en: "The JSON is broken here.\nCheck commas, brackets and quotes. A backslash or a quotation mark inside a text needs a backslash before it."
  ru: "Здесь нарушен синтаксис JSON.\nПроверьте запятые, скобки и кавычки. Перед кавычкой и обратной косой чертой внутри текста ставится обратная косая черта."
yaml-text-cut:
  en: "{key}: YAML does not take “{lost}” for a part of the value.\nIf it is one, put the whole value in quotes."
  ru: "{key}: YAML не считает «{lost}» частью значения.\nЕсли это его часть, возьмите всё значение в кавычки."
