unread-more: {en: "and {count} more", ru: "и ещё {count}"}
unread-waived:
  en: "Not understood in the request, and marked as checked by the sheet's author: {items:; }."
  ru: "Не распознано в заявке и отмечено составителем как проверенное: {items:; }."
column-not-assigned:
  en: "--column “{heading}” gave no value for {key}.\nWrite the heading as the table has it; the column must not be empty."
  ru: "--column «{heading}» не дал ни одного значения для {key}.\nНапишите заголовок так же, как в таблице; столбец не должен быть пустым."
column-key-twice:
  en: "The columns “{first}” and “{second}” are both assigned to “{label}”.\nChoose it for one of them."
  ru: "Столбцам «{first}» и «{second}» назначено одно поле «{label}».\nОставьте его у одного из них."
upload-not-kept:
  en: "The page does not hold the file {name}.\nChoose the same file again, then apply the columns."
  ru: "Файл {name} не сохранён на странице.\nВыберите его ещё раз и нажмите «Применить ко всем строкам»."
