# minutes: the way from the duty officer's panel, assumed for costing graphs on the model.
# Travel between two places costs the difference.
- {id: panel, title: У пульта ДСП, minutes: 0}
- {id: relay-room, title: В релейной, minutes: 1}
- {id: point, title: На стрелке, minutes: 10}
- {id: sending-station, title: На станции отправления, minutes: 1}
- {id: line, title: На перегоне, minutes: 20}
- {id: receiving-station, title: На станции приёма, minutes: 2}  # its own mechanic measures, by telephone
- {id: workstation, title: На рабочем месте ДСП или ШН, minutes: 0}
- {id: power-room, title: У питающей установки, minutes: 2}
- {id: computer-room, title: У шкафов вычислительного комплекса, minutes: 1}
- {id: signal, title: У светофора, minutes: 12}
- {id: feed-end, title: На питающем конце РЦ, minutes: 10}
- {id: rails, title: На пути, minutes: 14}
- {id: relay-end, title: На релейном конце РЦ, minutes: 18}
- {id: track-relay, title: У путевого реле, minutes: 1}
- {id: cabinet, title: В релейном шкафу, minutes: 20}
- {id: next-cabinet, title: В шкафу следующей точки по ходу поезда, minutes: 40}
- {id: mast, title: На мачте проходного светофора, minutes: 23}
