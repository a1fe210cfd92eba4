package org.lcm4j.graphics.internal.image;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;

/** What a picture's file says around its pixels that ImageIO does not tell, or does not check. */
final class ImageFile {
    /** An end that is wherever the reader stops. */
    static final long AFTER_PIXELS = -1;

    /** The end of a file after which no further picture is to be read. */
    static final long NO_END = -2;

    private static final int PNG_SIGNATURE = 8;
    private static final int RIFF_HEADER = 12;
    private static final int MAX_EXIF = 65_536;

    ExifOrientation orientation = ExifOrientation.UPRIGHT;
    long length = AFTER_PIXELS;
    boolean animated;
    boolean progressive;
    boolean lossy;

    /** Whether the pictures that follow are part of this one, as a phone's previews and depth maps are. */
    boolean hasAttachments;

    /** The level that is transparent in a grey PNG, which the JDK misses at under 8 bits. */
    int clearGrey = -1;

    private final ImageInputStream file;

    /** Takes a stream whose position 0 is the start of the picture. */
    ImageFile(ImageInputStream file, String format) throws IOException {
        this.file = file;
        switch (format) {
            case "PNG" -> readPng();
            case "JPEG" -> readJpeg();
            case "WebP" -> readWebP();
            case "BMP" -> readBmp();
            default -> {
                readOrientation(file);
                length = NO_END;
            }
        }
    }

    private void readPng() throws IOException {
        file.seek(PNG_SIGNATURE);
        for (String type = ""; !type.equals("IEND"); file.seek(length)) {
            long size = file.readUnsignedInt();
            type = readType();
            length = file.getStreamPosition() + size + Integer.BYTES;
            switch (type) {
                case "IDAT", "PLTE", "IEND" -> checkSum(type, size);
                case "eXIf" -> readExif(size);
                case "acTL" -> animated = true;
                case "tRNS" -> clearGrey = size == 2 ? file.readUnsignedShort() : -1;
                default -> {}
            }
        }
    }

    private void checkSum(String type, long size) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(type.getBytes(StandardCharsets.ISO_8859_1));
        byte[] part = new byte[PictureInput.MAX_LOOKAHEAD];
        for (long left = size; left > 0; left -= part.length) {
            int count = (int) Math.min(left, part.length);
            file.readFully(part, 0, count);
            sum.update(part, 0, count);
        }
        if (file.readUnsignedInt() != sum.getValue()) {
            throw new IIOException("a checksum is wrong");
        }
    }

    private void readJpeg() throws IOException {
        lossy = true;
        int channels = 0;
        for (JPEGSegment segment : JPEGSegmentUtil.readSegments(file, JPEGSegmentUtil.ALL_SEGMENTS)) {
            byte[] data = segment.data().readAllBytes();
            switch (segment.marker()) {
                case JPEG.APP1 -> {
                    if ("Exif".equals(segment.identifier()) && orientation == ExifOrientation.UPRIGHT) {
                        readOrientation(data);
                    }
                }
                case JPEG.APP2 -> hasAttachments |= "MPF".equals(segment.identifier());
                case JPEG.SOF0, JPEG.SOF1, JPEG.SOF9 -> channels = data[5];
                // One scan of all channels is the only kind that is not held whole.
                case JPEG.SOS -> progressive = data[0] != channels;
                default -> {}
            }
        }
    }

    private void readWebP() throws IOException {
        file.seek(4);
        length = readLittleEndian() + file.getStreamPosition();
        checkLength();
        for (long at = RIFF_HEADER; at < length; ) {
            file.seek(at);
            String type = readType();
            long size = readLittleEndian();
            at = file.getStreamPosition() + size + size % 2;
            lossy |= type.equals("VP8 ");
            if (type.equals("EXIF")) {
                readExif(size);
            }
        }
    }

    private void readBmp() throws IOException {
        file.seek(2);
        length = readLittleEndian();
        checkLength();
    }

    // The WebP and run-length readers take missing bytes for zeros.
    private void checkLength() throws IOException {
        file.seek(Math.max(0, length - 1));
        file.readByte();
    }

    private long readLittleEndian() throws IOException {
        return Integer.toUnsignedLong(Integer.reverseBytes(file.readInt()));
    }

    private String readType() throws IOException {
        byte[] type = new byte[4];
        file.readFully(type);
        return new String(type, StandardCharsets.ISO_8859_1);
    }

    private void readExif(long size) throws IOException {
        byte[] exif = new byte[(int) Math.min(size, MAX_EXIF)];
        file.readFully(exif);
        readOrientation(exif);
    }

    // Some writers put "Exif" and zeros before the TIFF header.
    private void readOrientation(byte[] exif) {
        int start = 0;
        while (start < exif.length && exif[start] != 'I' && exif[start] != 'M') {
            start++;
        }
        readOrientation(new ByteArrayImageInputStream(exif, start, exif.length - start));
    }

    private void readOrientation(ImageInputStream tiff) {
        try {
            Entry entry = new TIFFReader().read(tiff).getEntryById(TIFF.TAG_ORIENTATION);
            orientation = entry == null ? orientation : ExifOrientation.of(((Number) entry.getValue()).intValue());
        } catch (IOException | RuntimeException spoilt) {
            // Editors often spoil EXIF data, which is no reason to refuse the pixels.
        }
    }
}
