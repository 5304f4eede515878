id: alsn-magnetisation
title: Сбои АЛСН из-за намагниченности пути
family: alsn
covers: [alsn.magnetisation]
provenance: manual
about: Следует разделу 5.3. Чаще всего намагниченность мешает при электротяге переменного тока и кодировании на 25 Гц. Обычные сбои — З–КЖ, З–Ж, З–Б и Ж–З, а на длинном участке огни меняются беспорядочно.
order: 60
symptoms:
  - Сбои АЛСН начались после выгрузки или замены рельсов
  - В горловине у локомотивов с КЛУБ зелёный сменяется красно-жёлтым
keywords: [намагниченность, магнитная карта, размагничивание, плети в колее, АпАТэК, рубки, компас, А9-1, СТЫК-3Д]
retest: Повторите измерение индукции. По расшифровкам поездок убедитесь, что сбои в этом месте прекратились.
changes:
  entry-shunt:
    title: В месте сбоя лежит измерительный шунт
    do: Наложите измерительный шунт в месте сбоя.
    undo: Снимите шунт и убедитесь, что участок свободен.
    why: Кодовый ток измеряют под шунтом.
    reconstructed: true
    place: rails
  shunt:
    title: На главном пути лежит шунт
    do: Наложите шунт 0,01 Ом на релейный конец по главному пути.
    undo: Снимите шунт и убедитесь, что секция свободна.
    why: Так проверяют регулировку схемы КЗО.
    source: "5.3.2.4"
    place: relay-end
    undo_before_repair: true
start: place
nodes:
  place:
    kind: act
    text: По записи КЛУБ или файлу РПС САУТ найдите, где начался сбой. Отступите назад на путь, пройденный за 6–8 с.
    why: Прибор А9-1 устанавливает показание до 10 с, и весь участок им не обойти.
    source: "5.3.2.3"
    minutes: 15
    tool: alsn-place
    next: permit
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на измерения с шунтом и регулировку кодирования. Сделайте запись в ДУ-46.
    why: Под шунтом участок покажет занятость.
    reconstructed: true
    place: panel
    next: entry-shunt
  entry-shunt: {kind: act, makes: entry-shunt, next: code}
  code:
    kind: ask
    text: Проверьте, в норме ли ток и временные параметры кода в этом месте.
    why: Вывод о намагниченности делают только при исправном кодировании.
    source: "5.3.2.3"
    place: rails
    instrument: А9-1, ИВП-АЛСН
    minutes: 15
    needs: [entry-shunt]
    answers:
      normal: {text: В норме, next: entry-unshunt}
      wrong: {text: Есть отклонения, next: bad-code}
  entry-unshunt: {kind: act, undoes: entry-shunt, next: where}
  where:
    kind: ask
    text: Осмотрите место сбоя вместе с дорожным мастером. Что там есть?
    detail: В КЗ АЛСН такие сбои учитывают раздельно — от намагниченности рельсов, от рельсов в колее и на концах шпал, от стрелочных переводов.
    why: Помеху дают лежащие в пути плети, закалённые рельсы и элементы стрелочных переводов.
    source: "5.3.1, 5.3.2.1"
    place: rails
    minutes: 10
    answers:
      spare: {text: Плети или рельсы внутри колеи либо на концах шпал, next: layout}
      rails: {text: "Обычный путь, в том числе после укладки объёмно-закалённых рельсов", next: compass}
      throat: {text: Горловина станции, next: joint}

  # Rails lying in the track
  layout:
    kind: ask
    text: Посмотрите, как уложены эти рельсы.
    detail: Заземление плетей нужно для охраны труда и намагниченность не снижает.
    why: Правильно уложенные и размагниченные плети обычно сбоев не добавляют.
    source: "5.3.2.2"
    place: rails
    minutes: 5
    answers:
      many: {text: В колее больше двух плетей, next: too-many}
      unjoined: {text: Звенья не соединены накладками, next: unjoined}
      entry: {text: Плети лежат на входном конце РЦ, next: entry-end}
      right: {text: Ничего из этого, next: gap}
  gap:
    kind: measure
    text: Измерьте расстояние между ближними гранями головок рабочего рельса и плети.
    why: Чем ближе плеть к рабочему рельсу, тем ближе она к приёмной катушке.
    source: "5.3.2.2"
    place: rails
    instrument: Рулетка
    norm: magnet.spare-rail-gap
    low: too-close
    ok: treated
    cannot: treated
  treated:
    kind: ask
    text: Узнайте у дорожного мастера, размагничены ли плети на заводе установкой УРР-1.
    why: После неё индукция по длине рельса не превышает 0,5 мТл.
    source: "5.3.2.2, 5.3.3.1.1"
    place: rails
    answers:
      treated: {text: Да, next: compass}
      untreated: {text: Нет, next: untreated}
    cannot: compass

  # Running rails
  compass:
    kind: ask
    text: Проведите компас вдоль рельса, держа его горизонтально в 1–5 см сбоку от головки. Отметьте мелом места, где стрелка поворачивается.
    detail: Жидкостный компас удобно закрепить на немагнитной штанге. Вместо него подойдёт прибор СТЫК-3Д.
    why: У равномерно намагниченного рельса стрелка всё время смотрит на головку одним концом.
    source: "5.3.2.3"
    place: rails
    instrument: Компас или СТЫК-3Д
    minutes: 15
    answers:
      turns: {text: Стрелка поворачивается, next: change}
      steady: {text: Не поворачивается, next: not-magnetic}
  change:
    kind: measure
    text: У каждой отметки измерьте индукцию на метр до неё и на метр после. Введите наибольший перепад.
    detail: Из максимума до отметки вычтите максимум после неё, учитывая знаки. Так, 0,9 и −1,2 мТл дают 2,1 мТл. Нанесите значения на магнитную карту вместе со стыками и точками подключения кодирования.
    why: Код искажает не сама намагниченность, а её резкая перемена.
    source: "5.3.2.3"
    place: rails
    instrument: А9-1 с измерением индукции
    minutes: 20
    tool: magnetic-map
    norm: magnet.change
    any_polarity: true
    ok: not-magnetic
    high: duration
  duration:
    kind: ask
    text: По карте, скорости и типу КПТ оцените, сколько времени локомотив идёт по таким местам подряд.
    detail: На изолирующем стыке и в точке подключения аппаратуры цикл искажается почти всегда, поэтому считайте и их.
    why: Короткую помеху локомотивные устройства обычно выдерживают.
    source: "5.3.2.3"
    place: rails
    minutes: 10
    tool: magnetic-map
    answers:
      long: {text: Больше трёх кодовых циклов или 5 с, next: uneven}
      brief: {text: Меньше, next: doubtful}

  # Station throat
  joint:
    kind: measure
    text: Измерьте индукцию изолирующих стыков на границах РЦ и в переводных кривых. Введите наибольшую по модулю.
    detail: Датчик ставьте на рельс не дальше 10 мм от торца. Все значения наносите на магнитную карту.
    why: К сильно намагниченному стыку липнут мелкие стальные предметы.
    source: "5.3.2.4"
    place: rails
    instrument: А9-1 с измерением индукции
    minutes: 15
    tool: magnetic-map
    norm: magnet.joint
    low: magnetic-joint
    ok: check-rail
    high: magnetic-joint
    cannot: check-rail
  check-rail:
    kind: measure
    text: Измерьте индукцию на концах контррельсов. Введите наибольшую по модулю.
    why: Сильнее намагничиваются концы, выходные по ходу поезда.
    source: "5.3.2.4, 5.3.3.3"
    place: point
    instrument: А9-1 с измерением индукции
    minutes: 10
    norm: magnet.check-rail
    low: magnetic-check-rail
    ok: wing-rail
    high: magnetic-check-rail
    cannot: wing-rail
  wing-rail:
    kind: measure
    text: Измерьте индукцию на концах усовиков крестовин. Введите наибольшую по модулю.
    why: У крестовины поле под катушками резко меняется.
    source: "5.3.2.4"
    place: point
    instrument: А9-1 с измерением индукции
    minutes: 10
    norm: magnet.wing-rail
    low: magnetic-wing-rail
    ok: short-rail
    high: magnetic-wing-rail
    cannot: short-rail
  short-rail:
    kind: measure
    text: Измерьте индукцию на концах рельсовых рубок так же, как у стыков. Введите наибольшую по модулю.
    why: Хуже всего несколько рубок длиной 12,5 м и меньше, лежащих подряд.
    source: "5.3.2.4"
    place: rails
    instrument: А9-1 с измерением индукции
    minutes: 10
    norm: magnet.short-rail
    low: magnetic-short-rails
    ok: three-cycles
    high: magnetic-short-rails
    cannot: three-cycles
  three-cycles:
    kind: ask
    text: По магнитной карте проверьте, могут ли при установленной скорости исказиться три кодовых цикла подряд.
    detail: Учтите тип КПТ и границы рельсовых цепей.
    why: Помехи от соседних элементов и границ РЦ идут одна за другой.
    source: "5.3.2.4"
    place: relay-room
    minutes: 10
    tool: magnetic-map
    answers:
      possible: {text: Могут, next: combined}
      impossible: {text: Не могут, next: branches}
    cannot: branches
  branches:
    kind: ask
    text: Есть ли здесь тональные РЦ со схемой контроля занятости ответвлений (КЗО)?
    why: При разборе сбоя проверяют и её регулировку.
    erratum: В нашем экземпляре схема названа «К30», с цифрами. Здесь это прочитано как КЗО.
    source: "5.3.2.4"
    place: relay-room
    minutes: 0
    answers:
      fitted: {text: Есть, next: permit-shunt}
      none: {text: Нет, next: not-magnetic}
  permit-shunt:
    kind: gate
    text: Получите согласие ДСП на наложение шунта. Сделайте запись в ДУ-46.
    why: Секция покажет занятость.
    reconstructed: true
    place: panel
    next: shunt
  shunt: {kind: act, makes: shunt, minutes: 10, next: branch-receiver}
  branch-receiver:
    kind: measure
    text: Измерьте напряжение на путевом приёмнике бокового пути.
    why: Шунт на главном пути не должен выключать реле бокового.
    source: "5.3.2.4"
    place: relay-room
    instrument: Селективный вольтметр
    needs: [shunt]
    norm: alsn.branch-receiver
    low: branch-setting
    ok: branch-relay
  branch-relay:
    kind: ask
    text: Посмотрите на путевое реле бокового пути.
    why: Оно должно надёжно держать якорь.
    source: "5.3.2.4"
    place: relay-room
    needs: [shunt]
    answers:
      holds: {text: Держит, next: unshunt}
      drops: {text: Отпускает или дрожит, next: branch-setting}
  unshunt: {kind: act, undoes: shunt, next: not-magnetic}

  bad-code:
    kind: cause
    text: Параметры кодового тока не в норме
    source: "5.3.2.3"
    remedy: Сначала приведите ток и интервалы кода к норме. К намагниченности вернитесь, если сбои останутся.
    who: ШН
    retest: Повторите измерение кода и проверьте сбои по расшифровкам поездок.
    disturbs: true
    undoes: entry-shunt
    next: where
  too-many:
    kind: cause
    text: Внутри колеи лежит больше двух плетей
    source: "5.3.2.2"
    remedy: Попросите убрать лишние. Этого требует пункт 10.3 инструкции ЦП-485.
    who: Работники пути
    place: rails
    next: layout
  unjoined:
    kind: cause
    text: Лежащие в пути звенья не соединены накладками
    source: "5.3.2.2"
    remedy: Попросите соединить звенья накладками.
    remedy_source: "5.3.2.2"
    who: Работники пути
    place: rails
    next: layout
  entry-end:
    kind: cause
    text: Плети лежат на входном конце, где кодовый ток наименьший
    source: "5.3.2.2"
    remedy: Попросите по возможности убрать их с этого места.
    who: Работники пути
    place: rails
    next: gap
  too-close:
    kind: cause
    text: Плеть лежит слишком близко к рабочему рельсу
    source: "5.3.2.2"
    remedy: Попросите отодвинуть её не меньше чем на 500 мм.
    who: Работники пути
    place: rails
    next: treated
  untreated:
    kind: cause
    text: Плети не прошли магнитную обработку
    source: "5.3.2.2"
    remedy: Подтвердите намагниченность компасом. Попросите дистанцию пути убрать плети из колеи или ускорить их укладку и обработку.
    who: Работники пути
    place: rails
    next: compass
  uneven:
    kind: cause
    text: Рельсы намагничены неравномерно
    detail: >-
      Вагон-дефектоскоп проходит дважды, не быстрее 15 км/ч, с зазором 10 мм: сначала при токе не менее 18 А, затем при 9 А
      обратной полярности. После него остаётся ровная индукция 0,4–0,5 мТл.
      ВПО-3000 работает при токе не менее 60 А: на 10 км/ч магниты не выше 50 мм над рельсом, на 5 км/ч — не выше 100 мм.
      Перед работой полярность левого и правого магнитов сверяют компасом, держа его в 5–10 см над головкой рельса
      и в 0,5–1 м от крайних наконечников. Если она разная, катушки одной стороны переключают.
    source: "5.3.2.3, 5.3.3.1"
    remedy: Закажите магнитную обработку вагоном-дефектоскопом, машиной ВПО-3000 или ЭЛБ. Передвижные установки из мастерских дистанции годятся лишь для коротких участков, и эффект обычно нестойкий.
    remedy_source: "5.3.3.1"
    who: Дистанция пути
    place: rails
    next: not-magnetic
  magnetic-joint:
    kind: cause
    text: Намагничен изолирующий стык
    detail: Окраска не помогает, а размагнитить стык нельзя.
    source: "5.3.2.4, 5.3.3.1.4, 5.3.3.2"
    remedy: Если стоят композитные накладки «АпАТэК», попросите заменить их накладками, которые лучше проводят магнитный поток.
    remedy_source: "5.3.3.2"
    who: Работники пути
    place: rails
    next: check-rail
  magnetic-check-rail:
    kind: cause
    text: Намагничен контррельс
    source: "5.3.2.4, 5.3.3.3"
    remedy: Попросите поставить контррельс с бокового ответвления. На двухпутном участке контррельсы главных путей можно поменять так, чтобы выходной конец стал входным.
    remedy_source: "5.3.3.3"
    who: Работники пути
    place: point
    next: wing-rail
  magnetic-wing-rail:
    kind: cause
    text: Намагничены усовики крестовины
    source: "5.3.2.4"
    remedy: Передайте измерения дорожному мастеру. Способа устранения для усовиков Сборник не даёт.
    who: Дистанция пути
    place: point
    next: short-rail
  magnetic-short-rails:
    kind: cause
    text: Намагничены концы рельсовых рубок
    source: "5.3.2.4, 5.3.3.4"
    remedy: Попросите сократить число рубок, лежащих подряд. Стыки «АпАТэК-мк» на границах РЦ позволяют обойтись без уравнительных пролётов.
    remedy_source: "5.3.3.4"
    who: Дистанция пути
    place: rails
    next: three-cycles
  combined:
    kind: cause
    text: Стыки и намагниченные элементы вместе искажают три цикла подряд
    source: "5.3.2.4"
    remedy: Выберите с дорожным мастером по карте элемент, замена или обработка которого разорвёт эту цепочку.
    who: ШНС, дистанция пути
    next: branches
  branch-setting:
    kind: cause
    forms: [track-circuit]
    text: Не отрегулирована схема КЗО
    source: "5.3.2.4"
    remedy: Отрегулируйте рельсовую цепь и схему КЗО, не выходя за нормаль.
    who: ШН
    retest: Повторите проверку с шунтом и снимите его. Убедитесь, что шунтовая чувствительность всех ответвлений сохранилась.
    place: relay-room
    disturbs: true
    undoes: shunt
    next: not-magnetic
  doubtful:
    kind: act
    text: Сообщите дорожному мастеру место и перепад индукции. Он выше нормы, но помеха слишком коротка, чтобы уверенно объяснить сбой.
    source: "5.3.2.3"
    reconstructed: true
    next: not-magnetic
  not-magnetic:
    kind: act
    text: Приложите магнитную карту к докладу диспетчеру ШЧ. Других признаков намагниченности нет, поэтому продолжите общий разбор сбоя АЛСН.
    source: "5.1.3"
    reconstructed: true
    next: return
