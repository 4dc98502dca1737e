package dev.concerto.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @TempDir
    Path folder;

    private static String read(byte[] bytes) throws IOException {
        return TextFiles.read(new ByteArrayInputStream(bytes), "notes", 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatEditorsSave(Charset charset) throws IOException {
        assertEquals("a é\n🎻\nb\n", read("a é\r\n🎻\rb\n".getBytes(charset)));
        assertEquals("日本", read("\uFEFF日本".getBytes(charset)));
    }

    @Test
    void readsVeryShortFiles() throws IOException {
        assertEquals("", read(new byte[0]));
        assertEquals("1", read(new byte[] {'1'}));
    }

    @Test
    void refusesToGuessACodePage() {
        assertEquals(
                "notes:2: invalid UTF-8 (byte 0xE9); save the file as UTF-8",
                assertThrows(BadInput.class, () -> read("a\ncafé!".getBytes(StandardCharsets.ISO_8859_1)))
                        .getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-32LE", "UTF-32BE"})
    void namesUtf32(Charset charset) {
        assertEquals(
                "notes: it is in UTF-32; save the file as UTF-8",
                assertThrows(BadInput.class, () -> read("\uFEFFa".getBytes(charset)))
                        .getMessage());
    }

    @Test
    void holdsTheSizeLimit() throws IOException {
        assertEquals(1 << 20, read("x".repeat(1 << 20).getBytes(UTF_8)).length());
        assertEquals(
                "notes is larger than the limit of 1 MiB",
                assertThrows(BadInput.class, () -> read(new byte[(1 << 20) + 1]))
                        .getMessage());
    }

    @Test
    void saysWhyAFileCannotBeRead() {
        assertEquals(
                "cannot read gone: no such file or folder",
                assertThrows(BadInput.class, () -> TextFiles.read(folder.resolve("gone"), "gone", 1))
                        .getMessage());
        assertEquals(
                "cannot read here: it is a folder",
                assertThrows(BadInput.class, () -> TextFiles.read(folder, "here", 1))
                        .getMessage());
    }
}
