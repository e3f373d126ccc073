# What can go wrong between a checked source and its documents.
template:
  en: "The template fails: {problem}\nCorrect this line, or delete your copy to use the packaged one."
  ru: "Ошибка в шаблоне: {problem}\nИсправьте эту строку или удалите свою копию, чтобы вернуться к стандартной."
template-missing:
  en: "There is no template {name}.\nCorrect the name, or add the file."
  ru: "Шаблона {name} нет.\nИсправьте имя или добавьте файл."
method-overridden:
  en: "Your templates replace a part of the sizing method, and may print or compute an outdated one: {files}.\nDelete these copies, or make your changes again in fresh copies from {packaged} after each upgrade."
  ru: "Ваши шаблоны заменяют часть методики подбора и могут печатать или считать по устаревшей: {files}.\nУдалите эти копии или после каждого обновления переносите свои правки в свежие копии из {packaged}."
render:
  en: "The document cannot be drawn as written: {problem}\nCorrect the style or the picture. Only the project's own files can be loaded."
  ru: "Документ нельзя построить как задано: {problem}\nИсправьте стиль или изображение. Загружать можно только файлы проекта."
overflow:
  en: "“{name}” does not fit on page {page}: it sticks out by {excess:.1f} mm.\nShorten its text, drop a column, or make it smaller in print/custom.css."
  ru: "«{name}» не помещается на странице {page}: выступает на {excess:.1f} мм.\nСократите текст, уберите столбец или уменьшите шрифт в print/custom.css."
pages-unsettled:
  en: "The page numbers do not settle: a page number's own width moves a page break.\nShorten a text on a page that is just full."
  ru: "Номера страниц не устанавливаются: ширина самого номера сдвигает разрыв страницы.\nСократите текст на странице, заполненной до конца."
too-many-pages:
  en: "The document takes {pages} pages, and must fit on {limit}.\nShorten the series' notes, or the mounting steps in texts.yaml."
  ru: "Страниц в документе: {pages}, а допустимо {limit}.\nСократите примечания серии или порядок монтажа в texts.yaml."
glyph-missing:
  en: "The font has no “{sign}” (U+{point}, {name}).\nUse another character: Ø for a diameter, • for a dot."
  ru: "В шрифте нет знака «{sign}» (U+{point}, {name}).\nЗамените его: для диаметра — Ø, для точки — •."
glyph-replaced:
  en: "The font has no {signs}, so the PDF shows a question mark there.\nThe HTML sheet and the embedded data keep the text. Retype it if it matters."
  ru: "В шрифте нет знаков {signs}, в PDF на их месте вопросительный знак.\nВ HTML-листе и во вложенных данных текст сохранён. Если это важно, замените их."
broken-link:
  en: "{page} refers to {address}, which is no file of the site.\nCorrect the address, or put the file under templates/site/assets."
  ru: "{page} ссылается на {address}, а такого файла на сайте нет.\nИсправьте адрес или положите файл в templates/site/assets."
no-cad:
  en: "No 3D models are made. For them, install pubgen with the extra [cad]."
  ru: "3D-модели не создаются. Чтобы они появились, установите pubgen с дополнением [cad]."
cad-not-loaded:
  en: "The library that 3D models need cannot be loaded ({reason}).\nOn Debian or Ubuntu: sudo apt-get install libgl1 libx11-6 libexpat1"
  ru: "Не загружается библиотека для 3D-моделей ({reason}).\nВ Debian и Ubuntu: sudo apt-get install libgl1 libx11-6 libexpat1"
no-pango:
  en: "The libraries that PDFs need cannot be loaded ({reason}).\nOn Debian or Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
  ru: "Не загружаются библиотеки для PDF ({reason}).\nВ Debian и Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
example-fails:
  en: "Nothing fits the selection guide's example.\nChange `example` until `pubgen size` selects a product for it, or remove it."
  ru: "Для примера из раздела о подборе нет подходящей втулки.\nИзмените `example`, чтобы втулка подбиралась, или удалите его."

sheet-into-site:
  en: "This folder is part of the public site, and a sheet is a customer's own.\nChoose another with --out."
  ru: "Эта папка входит в публичный сайт, а лист расчёта принадлежит заказчику.\nУкажите другую в --out."
sheet-in-site:
  en: "This is a customer's sheet, and it would be published with the site.\nMove it out, and build again."
  ru: "Это лист расчёта для заказчика, и он был бы опубликован вместе с сайтом.\nПеренесите его и повторите сборку."
sheet-kept:
  en: "A different file has this name, and is kept. The new one is {name}.\nPass --overwrite to replace it."
  ru: "Под этим именем лежит другой файл, он сохранён. Новый называется {name}.\nЧтобы заменить прежний, добавьте --overwrite."
file-moved-aside:
  en: "pubgen did not write this file, and needs its name.\nIt is kept as {name}."
  ru: "Этот файл создан не pubgen, а его имя нужно для сайта.\nОн сохранён как {name}."

worker-died:
  en: "A rendering process died, perhaps for lack of memory. What was there before is untouched.\nTry again, with fewer --jobs if it happens twice."
  ru: "Процесс вёрстки аварийно завершился, возможно из-за нехватки памяти. Прежние файлы не тронуты.\nПовторите; если не поможет, уменьшите --jobs."
no-dask:
  en: "--scheduler needs Dask, which is not installed.\nInstall pubgen with its `cluster` extra."
  ru: "Для --scheduler нужен Dask, а он не установлен.\nУстановите pubgen с дополнением `cluster`."
no-cluster:
  en: "No Dask scheduler with a worker answers at {address}.\nCheck the address, and that the scheduler and its workers run."
  ru: "По адресу {address} нет планировщика Dask с работающим исполнителем.\nПроверьте адрес и то, что они запущены."
cluster-waiting:
  en: "The cluster at {address} has no worker, or does not answer. Waiting up to {seconds} s."
  ru: "Кластер {address} остался без исполнителей или не отвечает. Ожидание — до {seconds} с."
cluster-back:
  en: "The cluster has a worker. Going on."
  ru: "В кластере появился исполнитель. Работа продолжается."
cluster-without-workers:
  en: "The cluster at {address} has had no worker for {seconds} s. What was there before is untouched.\nStart a worker and try again, or leave out --scheduler."
  ru: "В кластере {address} уже {seconds} с нет исполнителей. Прежние файлы не тронуты.\nЗапустите исполнителя и повторите или уберите --scheduler."
scheduler-lost:
  en: "The Dask scheduler at {address} has stopped answering. What was there before is untouched.\nStart it and its workers and try again, or leave out --scheduler."
  ru: "Планировщик Dask по адресу {address} перестал отвечать. Прежние файлы не тронуты.\nЗапустите его и исполнителей и повторите или уберите --scheduler."
cluster-failed:
  en: "The cluster could not finish a job ({problem}). What was there before is untouched.\nCheck that its workers run and have pubgen installed."
  ru: "Кластер не выполнил задание ({problem}). Прежние файлы не тронуты.\nПроверьте, что исполнители работают и на них установлен pubgen."
other-toolchain:
  en: "A worker has other versions of pubgen or its libraries, so its output would differ.\nInstall the same versions everywhere, and restart the workers."
  ru: "На исполнителе другие версии pubgen или библиотек, результат получился бы иным.\nУстановите везде одинаковые версии и перезапустите исполнителей."
