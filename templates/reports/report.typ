#let report = json(bytes(sys.inputs.report))
#let faint(body) = text(size: 8.5pt, fill: luma(70), body)
// Lets a very long word, such as an address, wrap inside its cell.
#let plain(string) = string.replace(regex("\S{28,}"), word => word.text.clusters().join(sym.zws))

#set document(title: report.title)
#set text(lang: "ru", size: 10.5pt)
#set page(
  paper: "a4",
  margin: (left: 25mm, right: 15mm, y: 20mm),
  footer: context faint[#report.title · #report.status #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#show heading: set text(size: 11.5pt)

#align(center)[
  #text(size: 15pt, weight: "bold", report.title) \
  #plain(report.subtitle) \
  #strong(report.status)
]

#for section in report.sections {
  heading(section.title)
  table(
    columns: (1fr, 1fr),
    stroke: 0.4pt + luma(120),
    ..for row in section.rows {
      if row.value == none {
        (table.cell(colspan: 2, fill: luma(235), strong(plain(row.label))),)
      } else {
        let whole = row.value.len() + row.note.len() < 800
        (
          table.cell(breakable: not whole, plain(row.label)),
          table.cell(breakable: not whole)[#plain(row.value)#if row.note != "" [ #faint[(#plain(row.note))]]],
        )
      }
    }
  )
}

#block(breakable: false, above: 10mm)[
  // Named again, because the signatures may fall on a page of their own.
  #report.title. #plain(report.subtitle).
  #v(6mm)
  #grid(
    columns: (auto, 45mm, 1fr),
    column-gutter: 4mm,
    row-gutter: 10mm,
    align: bottom,
    ..for (role, who) in report.signatures { (role, line(length: 100%, stroke: 0.5pt), plain(who)) }
  )
  #v(5mm)
  #faint(report.footnote)
]

#if report.photos.len() > 0 {
  heading[Приложение: фотографии]
  grid(
    columns: (1fr, 1fr),
    gutter: 6mm,
    ..report.photos.map(photo => block(breakable: false, width: 100%, align(center)[
      #image(photo.id + ".jpg", width: 100%, height: 75mm, fit: "contain", alt: photo.caption)
      #plain(photo.caption)
    ]))
  )
}
