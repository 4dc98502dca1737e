package dev.concerto.tests.debugging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProfilerTest extends Debuggee {
    @Test
    void theSamplerNamesTheBusyFunctionOnStandardError() throws Exception {
        Files.writeString(folder.resolve("busy.conc"), """
                fn spin(millis: Int) -> Int {
                    let end = std::time::now_ms() + millis;
                    while std::time::now_ms() < end {}
                    millis
                }
                fn main() { println(spin(1000)); }
                """);
        start("run", "--cpusampler", "busy.conc");
        String report = remainingErrors();
        assertTrue(report.matches("(?s).*Sampling Histogram.*\\n spin +\\|\\|.*busy\\.conc.*"), report);
        assertEquals("1000\n", output());
    }
}
