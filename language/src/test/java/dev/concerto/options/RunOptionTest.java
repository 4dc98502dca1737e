package dev.concerto.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RunOptionTest {
    @Test
    void whatAResumeChangesOrAFingerprintNamesHasAFlagAndIsStored() {
        for (RunOption option : RunOption.values()) {
            if (option.onResume() != RunOption.OnResume.FIXED
                    || option.inFingerprint() == RunOption.InFingerprint.INCLUDED) {
                assertTrue(option.commandLineFlag().isPresent(), option::key);
                assertEquals(RunOption.InJournal.STORED, option.inJournal(), option::key);
            }
        }
    }

    @Test
    void selectingOptionsKeepsTheEntriesOfAMapAndNoLongerName() {
        RunOptionValues values = RunOptionValues.NONE
                .with(RunOption.OFFLINE, true)
                .with(RunOption.OFFLINE_FALLBACK, true)
                .withEntry(RunOption.PERSIST, "visits", "visits.json");
        assertEquals(
                Map.of("concerto.Offline", "true", "concerto.Persist.visits", "visits.json"),
                values.only(option -> option == RunOption.OFFLINE || option == RunOption.PERSIST)
                        .byKey());
    }
}
