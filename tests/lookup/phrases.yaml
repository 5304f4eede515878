# What a duty officer might say, and the topics (algorithms/reference/topics.yaml) that are right for it.
# Model-written from the manual's headings and the topic titles, before the search and most graphs existed.
# A phrase is never changed to suit the search. Where it names no system, every system's topic is right.

# Points
стрелка не переводится: [points.overall]
стрелка 5 потеряла контроль: [points.overall, ecem.point-detection]
cnhtkrf yt gthtdjlbncz: [points.overall]
стрелка не идет в минус: [points.overall]
остряк не доходит до рамного рельса: [points.switch, points.overall]
привод работает на фрикцию: [points.machine, points.switch, points.overall]
искрит коллектор двигателя: [points.machine]
двухпроводка нет контроля: [points.2-wire]
четырехпроводная стрелка не переводится: [points.4-wire]
пятипроводка стрелка без контроля: [points.5-wire]
девятипроводная схема стрелки: [points.9-wire]

# Track circuits
ложная занятость ТРЦ: [track.tonal, track.tonal-relay-room]
тоналка показывает занятость без поезда: [track.tonal, track.tonal-relay-room]
ложно занята разветвленная рельсовая цепь: [track.branched]
ДСШ не поднимает сектор: [track.phase-sensitive]
нет напряжения на питающем конце 25 гц: [track.25hz-feed]
перегонная рц релейный конец: [track.25hz-relay]
поезд стоит а путь показывает свободность: [track.shunt-loss]
потеря шунта: [track.shunt-loss]

# Block
на проходном красный при свободном блок-участке: [block.numeric-code, block.impulse-wire, block.tonal-one-red]
кодовая автоблокировка точка горит красным: [block.numeric-code]
импульсно проводная автоблокировка: [block.impulse-wire]
две сигнальные точки горят красным: [block.tonal-two-red]
две точки красные а третья мигает: [block.tonal-flashing]
три точки подряд горят красным: [block.tonal-three-red]
КЭБ не выдает код: [block.keb-generator]
кэб приемник не дешифрирует: [block.keb-receiver]
не меняется направление на перегоне: [block.direction-2-wire, block.direction-4-wire]
перегон свободен а показывает занятость: [block.direction-2-wire, block.direction-4-wire]
после грозы погасла сигнальная точка: [block.overvoltage]
мигает лампочка ЧДК: [block.chdk]

# Cab signalling
машинист доложил сбой кодов: [alsn.analysis]
белый огонь на локомотивном светофоре: [alsn.analysis]
сбои алсн на коротких секциях: [alsn.short-sections]
подгорели контакты трансмиттерного реле: [alsn.burnt-contacts]
ассиметрия тягового тока: [alsn.asymmetry]
сбой кодов под ЛЭП: [alsn.power-line]
намагничены стыки: [alsn.magnetisation]
сбои после замены рельсов: [alsn.magnetisation]

# МРЦ
мрц нажимаю начальную кнопку ничего не загорается: [mrc.start-button]
БМРЦ не реагирует на конечную кнопку: [mrc.end-button]
мрц не собирается поездной маршрут: [mrc.train-route]
мрц маневровый маршрут не задается: [mrc.shunting-route]
MPЦ не открывается маневровый: [mrc.shunting-signal, mrc.shunting-route]
мрц входной не открывается на два желтых: [mrc.train-signal]
мрц после поезда маршрут не разделался: [mrc.release]
мрц сигнал сам перекрылся: [mrc.self-closing]
мрц не отменяется маршрут: [mrc.cancel]
мрц не идет искуственная разделка: [mrc.artificial-release]
мрц не горит пригласительный на входном: [mrc.calling-on-entry]
мрц пригласительный выходного светофора: [mrc.calling-on-exit]
не работает автодействие: [mrc.auto-working, ec12.auto-working]
садится контрольная батарея: [mrc.battery, ec4.battery, ec12.battery, eci.battery]
светофор самопроизвольно перекрылся перед поездом: [mrc.self-closing, ec4.self-closing, ec12.self-closing, eci.self-closing]

# ЭЦ-4
эц-4 не открывается выходной: [ec4.route]
эц4 секции остались замкнуты после прохода поезда: [ec4.release]
ЭЦ 4 не могу отменить маршрут: [ec4.cancel]
эц-4 пригласительный не зажигается: [ec4.calling-on]
эц-4 нет двух желтых на входном: [ec4.two-yellows]

# ЭЦ-12
эц-12 стрелки направлений не мигают: [ec12.group-set]
эц12 маршрут не устанавливается: [ec12.route]
эц-12 стрелка не переводится: [ec12.points]
эц-12 отмена маршрута не проходит: [ec12.cancel]
эц-12 реле МСП не встает под ток: [ec12.msp]
эц-12 увязка с автоблокировкой: [ec12.block-interface]
перегорела лампа красного огня на входном: [ec12.signal-lamps]

# ЭЦИ
эци общий комплект: [eci.group-set]
эци не задается маршрут: [eci.route]
эци не работает вспомогательное управление: [eci.auxiliary]
эци искусственное размыкание секции: [eci.artificial-release]
"'wb yt jnvtyztncz vfhihen": [eci.cancel]
эци разряд батареи: [eci.battery]

# ЭЦ-ЕМ
на мониторе мигает желтая буква Ц: [ecem.uvk]
горит красная буква У: [ecem.uvk]
эц-ем не работает мышка: [ecem.workstation]
не включается системный блок у дежурного: [ecem.workstation]
эцем сгорел предохранитель: [ecem.fuse]
авария питающей установки: [ecem.power-alarm]
эц-ем авария фидера: [ecem.feeder]
эц-ем земля, сработал сигнализатор заземления: [ecem.insulation]
эц-ем взрез стрелки: [ecem.point-detection]

# EBILock 950
эбилок не проходит ни одна команда: [ebilock.no-commands]
ебилок не ставится маршрут: [ebilock.no-route]
вся станция на экране фиолетовая: [ebilock.purple-plan]
много объектов сразу потеряли контроль: [ebilock.loop]
обрыв петли связи: [ebilock.loop]
пропало окно с планом станции: [ebilock.window]
перезапустилась половина процессора: [ebilock.processor]
нет связи с бесперебойником: [ebilock.monitoring]
ebilock светофор потерял контроль лампы: [ebilock.signal-controller]
эбилок стрелочный контроллер: [ebilock.point-controller]
мпц нет информации от контактов реле: [ebilock.relay-controller]
ebilok выбило автомат: [ebilock.power]

# Power
пв-60 пропало питание: [power.pv-60]
ПВ1-ЭЦК не переключается на второй фидер: [power.pv1-eck]
панель пв-эцк не включается фидер: [power.pv-eck]
пропало 25 герц на панели преобразователей: [power.pp25-eck]
панель ПР2: [power.pr2-ec]
нет рабочего питания стрелок ПСТН: [power.pstn-eck]
щит выключения питания: [power.shvpu]
пропали оба фидера: [power.pv-60, power.pv1-eck, power.pv-eck, power.shvpu, ecem.feeder]

# УКСПС
сработал укспс: [uksps.sensors]
датчик схода показывает обрыв: [uksps.sensors]
