- {id: ecem.distortion, high: 12, unit: "%", basis: manual, source: "10.3.4.3",
   title: Несинусоидальность напряжения фазы}
