# Export, import and init. The first line of a text is the cause; the second, the remedy.
export-format:
  en: "The file's name does not tell a format.\nEnd it with one of: {formats}."
  ru: "По имени файла не понять формат.\nДобавьте одно из расширений: {formats}."
export-series-unknown:
  en: "The catalog has no series {code}.\nName one of: {known}."
  ru: "В каталоге нет серии {code}.\nВыберите из: {known}."
export-written: {en: "Wrote {file}. Products: {products}.", ru: "Записан файл {file}. Изделий: {products}."}
