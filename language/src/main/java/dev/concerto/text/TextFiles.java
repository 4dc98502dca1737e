package dev.concerto.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Decodes text files: UTF-8 or UTF-16, with or without a byte-order mark. */
public final class TextFiles {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final List<byte[]> UTF_32_MARKS = List.of(new byte[] {-1, -2, 0, 0}, new byte[] {0, 0, -2, -1});
    private static final int MIB = 1 << 20;

    private TextFiles() {}

    /** Reads a file of at most {@code limitMib} MiB, and normalizes its line endings to line feeds. */
    public static String read(Path file, int limitMib) {
        return read(file, file.toString(), limitMib);
    }

    /** The same, for a file that messages call {@code name}. */
    public static String read(Path file, String name, int limitMib) {
        return normalize(decode(bytes(file, name, limitMib), name));
    }

    public static byte[] bytes(Path file, String name, int limitMib) {
        if (Files.isDirectory(file)) {
            throw new BadInput("cannot read " + name + ": it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return bytes(in, name, limitMib);
        } catch (IOException e) {
            throw new BadInput("cannot read " + name + ": " + reason(e));
        }
    }

    public static String read(InputStream in, String name, int limitMib) throws IOException {
        return normalize(decode(bytes(in, name, limitMib), name));
    }

    /** The chunks are joined at the end, so that rejecting an oversized file takes no more memory than the limit. */
    public static byte[] bytes(InputStream in, String name, int limitMib) throws IOException {
        List<byte[]> pieces = new ArrayList<>();
        do {
            pieces.add(in.readNBytes(MIB));
            if (pieces.size() > limitMib && pieces.getLast().length > 0) {
                throw new BadInput(name + " is larger than the limit of " + limitMib + " MiB");
            }
        } while (pieces.getLast().length == MIB);
        ByteBuffer joined = ByteBuffer.allocate((pieces.size() - 1) * MIB + pieces.getLast().length);
        pieces.forEach(joined::put);
        return joined.array();
    }

    /** Decodes strictly, since a guessed code page would change the text unnoticed. Line endings are kept. */
    public static String decode(byte[] bytes, String name) {
        if (UTF_32_MARKS.stream().anyMatch(mark -> Arrays.equals(bytes, 0, Math.min(4, bytes.length), mark, 0, 4))) {
            throw new BadInput(name + ": it is in UTF-32; save the file as UTF-8");
        }
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CoderResult result = charset.newDecoder().decode(input, text, true);
        String decoded = text.flip().toString();
        if (result.isError()) {
            long line = decoded.chars().filter(c -> c == '\n').count() + 1;
            throw new BadInput("%s:%d: invalid %s (byte 0x%02X); save the file as UTF-8"
                    .formatted(name, line, charset.name(), bytes[input.position()]));
        }
        return withoutMark(decoded);
    }

    /** Encodes text with the same charset, byte-order mark and first line ending as {@code file}. */
    public static byte[] encodeLike(byte[] file, String text) {
        Charset charset = charsetOf(file);
        String old = new String(file, charset);
        int lineFeed = old.indexOf('\n');
        String ending = lineFeed > 0 && old.charAt(lineFeed - 1) == '\r' ? "\r\n" : "\n";
        return ((old.indexOf(BYTE_ORDER_MARK) == 0 ? BYTE_ORDER_MARK : "") + text.replace("\n", ending))
                .getBytes(charset);
    }

    public static String normalize(String text) {
        return withoutMark(
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n'));
    }

    private static String withoutMark(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start);
    }

    /** Detects the charset from the first two bytes. */
    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        boolean even = bytes.length % 2 == 0;
        if ((first == 0xFF && second == 0xFE) || (even && first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (even && first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return UTF_8;
    }

    /** The cause of a failed file operation, in words. The JDK's own message is often just the path. */
    public static String reason(IOException failure) {
        return switch (failure) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case NotDirectoryException _ -> "not a folder";
            case DirectoryNotEmptyException _ -> "the folder is not empty";
            case FileAlreadyExistsException _ -> "it exists already";
            case FileSystemException e -> requireNonNullElse(e.getReason(), "input or output failed");
            default -> requireNonNullElse(failure.getMessage(), "input or output failed");
        };
    }
}
