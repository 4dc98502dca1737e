package dev.concerto.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    @ParameterizedTest
    @CsvSource({"'', ../", "src/, ''", "a/b/, a/", "../, ../../", "./, ../", "a/./, ''", "/a/, /", "a//, ''"})
    void namesTheFolderAbove(String folder, String above) {
        assertEquals(above, FileNames.above(folder));
    }
}
