# minutes: the way from the duty officer's panel, assumed for costing graphs on the model.
# Travel between two places costs the difference.
- {id: panel, title: У пульта ДСП, minutes: 0}
- {id: relay-room, title: В релейной, minutes: 1}
- {id: point, title: На стрелке, minutes: 10}
- {id: sending-station, title: На станции отправления, minutes: 1}
- {id: line, title: На перегоне, minutes: 20}
- {id: receiving-station, title: На станции приёма, minutes: 40}
