// The form in a request. WebKit's own formData() takes a file with a Russian name for a text field.
const BLANK_LINE = "\r\n\r\n";

export async function formOf(request) {
  const boundary = /^multipart\/form-data;.*boundary="?([^";]+)/i.exec(request.headers.get("Content-Type") ?? "")?.[1];
  if (!boundary) return request.clone().formData();
  const bytes = new Uint8Array(await request.clone().arrayBuffer());
  const text = (from, to) => new TextDecoder().decode(bytes.subarray(from, to));
  const letters = new TextDecoder("latin1").decode(bytes); // one a byte, to search in
  const [form, mark] = [new FormData(), `--${boundary}`];
  for (let at = letters.indexOf(mark), end; !letters.startsWith("--", at + mark.length); at = end + 2) {
    const gap = letters.indexOf(BLANK_LINE, at);
    end = letters.indexOf(`\r\n${mark}`, gap);
    if (Math.min(at, gap, end) < 0) throw new TypeError("the form is cut short");
    const [name, filename] = ["name", "filename"].map((key) => new RegExp(`; ${key}="([^"]*)"`).exec(text(at, gap))?.[1]);
    const from = gap + BLANK_LINE.length;
    form.append(name, filename === undefined ? text(from, end) : new File([bytes.subarray(from, end)], filename.replaceAll("%22", '"')));
  }
  return form;
}
