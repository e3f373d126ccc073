# What the commands say of their work.
system-error:
  en: "The system refused: {reason}.\nCheck the path, your rights and the free space, then try again. What was there before is untouched."
  ru: "Система отказала: {reason}.\nПроверьте путь, права и свободное место и повторите. Прежние файлы не тронуты."
interrupted:
  en: Interrupted. What was there before is untouched.
  ru: Прервано. Прежние файлы не тронуты.
check-clean: {en: No findings., ru: Замечаний нет.}
check-counts: {en: "Errors: {errors}. Warnings: {warnings}.", ru: "Ошибок: {errors}. Предупреждений: {warnings}."}
waiting-for-build:
  en: Another build is writing to {folder}. Waiting for it to finish.
  ru: В {folder} уже идёт другая сборка. Ждём её окончания.
rendering: {en: Rendering, ru: Вёрстка}
rendered: {en: "Rendered {done} of {total}", ru: "Готово {done} из {total}"}
built:
  en: "Files written: {written}, reused: {reused}, removed: {removed}, in {seconds:.1f} s."
  ru: "Файлов записано: {written}, без изменений: {reused}, удалено: {removed}; {seconds:.1f} с."
built-site: {en: "Site: {page}\nCatalog: {pdf}", ru: "Сайт: {page}\nКаталог: {pdf}"}
built-editor: {en: "Questions for the supplier: {file}", ru: "Вопросы поставщику: {file}"}
built-print: {en: "For the printer: {folder}", ru: "Для типографии: {folder}"}
saved: {en: "Saved: {files}", ru: "Сохранено: {files}"}
saved-many: {en: "Files saved in {folder}: {count}.", ru: "В {folder} сохранено файлов: {count}."}
schemas-no-source:
  en: "This is not the source of a catalog of your own.\nRun the command in the catalog's folder, or give --source."
  ru: "Это не папка с данными вашего каталога.\nЗапустите команду в папке каталога или укажите --source."
schemas-written:
  en: "The schemas in {folder} are up to date. Files written: {count}."
  ru: "Схемы в {folder} соответствуют этой версии. Записано файлов: {count}."
