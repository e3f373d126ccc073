# What the commands say of their work.
system-error:
  en: "The system refused: {reason}.\nCheck the path, your rights and the free space, then try again. What was there before is untouched."
  ru: "Система отказала: {reason}.\nПроверьте путь, права и свободное место и повторите. Прежние файлы не тронуты."
interrupted:
  en: Interrupted. What was there before is untouched.
  ru: Прервано. Прежние файлы не тронуты.
check-clean: {en: No findings., ru: Замечаний нет.}
check-counts: {en: "Errors: {errors}. Warnings: {warnings}.", ru: "Ошибок: {errors}. Предупреждений: {warnings}."}
