import sharp from 'sharp';

const GPS = { GPSLatitudeRef: 'N', GPSLatitude: '46/1 34/1 3917/100', GPSMapDatum: 'SECRET-PLACE' };
const XMP =
  '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
  '<rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="SECRET-PLACE">' +
  '<exif:GPSLongitude>SECRET-PLACE</exif:GPSLongitude></rdf:Description></rdf:RDF></x:xmpmeta>';

export function picture(width, height, background = 'teal') {
  return sharp({ create: { width, height, channels: 3, background } });
}

/** As from a phone: it says where it was taken, and which way up it is. */
export function photo(format, { width = 60, height = 40, orientation = 1 } = {}) {
  const exif = { IFD0: { Copyright: 'The club' }, IFD3: GPS };
  return picture(width, height).withExif(exif).withXmp(XMP).withMetadata({ orientation }).toFormat(format).toBuffer();
}

export async function animation() {
  const frames = await Promise.all(['red', 'blue', 'green'].map((colour) => picture(300, 20, colour).png().toBuffer()));
  return sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer();
}

export async function cutShort() {
  const noise = { type: 'gaussian', mean: 128, sigma: 30 };
  const whole = await sharp({ create: { width: 200, height: 200, channels: 3, noise } })
    .jpeg()
    .toBuffer();
  return whole.subarray(0, whole.length / 2);
}

export async function saysWhere(bytes) {
  const { exif, xmp } = await sharp(bytes).metadata();
  return [bytes, exif, xmp].some((part) => part?.includes('SECRET-PLACE'));
}
