package dev.concerto.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExcerptsTest {
    @Test
    void underlinesARange() {
        assertEquals("    |\n 12 | a = b / c\n    |     ^^^^^", Excerpts.underline(12, "a = b / c", 4, 9));
    }

    @Test
    void caretsFollowTabsAndWideCharacters() {
        assertEquals("   |\n 1 |     日本 x\n   |          ^", Excerpts.underline(1, "\t日本 x", 4, 5));
    }

    @Test
    void aRangeBeyondTheLineMarksItsEnd() {
        assertEquals("   |\n 1 | ab\n   |   ^", Excerpts.underline(1, "ab", 40, 50));
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        assertFalse(Excerpts.underline(1, "\u001b[2J", 0, 1).contains("\u001b"));
    }

    @Test
    void aLongLineIsCutAroundTheMark() {
        List<String> lines = Excerpts.underline(1, "a".repeat(500) + "X" + "b".repeat(500), 500, 501)
                .lines()
                .toList();
        assertTrue(lines.get(1).matches(" 1 \\| \\.{3}a{40}Xb{79}\\.{3}"), lines.get(1));
        assertEquals(lines.get(1).indexOf('X'), lines.get(2).indexOf('^'));
    }

    @Test
    void cutsFallBetweenCharacters() {
        String line = "🎻".repeat(100) + "x" + "🎻".repeat(100);
        for (int from = 0; from < line.length(); from++) {
            assertTrue(UTF_8.newEncoder().canEncode(Excerpts.underline(1, line, from, from + 1)), "at " + from);
        }
        assertEquals("🎻🎻...", Excerpts.shorten(line, 2));
    }
}
