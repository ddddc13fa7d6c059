import { decodeBytes, latin1 } from "@asmgrade/base";

/** Bytes 0x80 to 0xFF of the DOS code pages in which Windows names a zip's files, and which `TextDecoder` lacks. */
const DOS_PAGES: Readonly<Record<number, string>> = {
  437: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0",
  850: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0",
  852: "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00AD˝˛ˇ˘§÷¸°¨˙űŘř■\u00A0",
  857: "ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ\uFFFDÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ\uFFFD×ÚÛÙìÿ¯´\u00AD±\uFFFD¾¶§÷¸°¨·¹³²■\u00A0",
  737: "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρσςτυφχψ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ωάέήϊίόύϋώΆΈΉΊΌΎΏ±≥≤ΪΫ÷≈°∙·√ⁿ²■\u00A0",
  775: "ĆüéāäģåćłēŖŗīŹÄÅÉæÆōöĢ¢ŚśÖÜø£Ø×¤ĀĪóŻżź”¦©®¬½¼Ł«»░▒▓│┤ĄČĘĖ╣║╗╝ĮŠ┐└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž┘┌█▄▌▐▀ÓßŌŃõÕµńĶķĻļņĒŅ’\u00AD±“¾¶§÷„°∙·¹³²■\u00A0",
};

// Some Node releases decode "windows-1252" as Latin-1.
const WINDOWS_1252 = decodeBytes(Uint8Array.from({ length: 0x80 }, (_, at) => 0x80 + at));

/** In these a character may take two bytes, of which the second may look like `\`. */
export const DOUBLE_BYTE_PAGES: Readonly<Record<number, string>> = {
  932: "Shift-JIS",
  936: "GBK",
  949: "EUC-KR",
  950: "Big5",
};
const LABELS: Readonly<Record<number, string>> = {
  ...DOUBLE_BYTE_PAGES,
  ...Object.fromEntries([874, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => [page, `windows-${page}`])),
  866: "ibm866",
  10000: "macintosh",
  65001: "utf-8",
};

const decoders = new Map<number, TextDecoder | undefined>();

function decoderOf(page: number): TextDecoder | undefined {
  if (page in LABELS && !decoders.has(page)) {
    try {
      decoders.set(page, new TextDecoder(LABELS[page]));
    } catch {
      // Node may be built without these.
      decoders.set(page, undefined);
    }
  }
  return decoders.get(page);
}

/** Undefined if the bytes are not text in the code page of this number, or the page is not known. */
export function decodeIn(page: number, bytes: Uint8Array): string | undefined {
  const high = page === 1252 ? WINDOWS_1252 : DOS_PAGES[page];
  const text = high
    ? latin1(bytes).replace(/[\x80-\xFF]/g, (byte) => high.charAt(byte.charCodeAt(0) - 0x80))
    : decoderOf(page)?.decode(bytes);
  // Node's decoders give a control or private character for some bytes that have no meaning.
  return text === undefined || /[\x80-\x9F\uFFFD\p{Co}]/u.test(text) ? undefined : text;
}

export function nameOfPage(page: number): string {
  return DOUBLE_BYTE_PAGES[page] ?? `code page ${page}`;
}
