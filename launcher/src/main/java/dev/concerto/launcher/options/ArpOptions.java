package dev.concerto.launcher.options;

import dev.concerto.importers.ImportFormat;
import dev.concerto.launcher.files.OutputFile;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import dev.concerto.text.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.databind.node.ObjectNode;

/** The flags for an arp program, which become its input: the number of ticks and the MIDI file to write. */
public final class ArpOptions {
    @Option(names = "--ticks", paramLabel = "N", description = "For an .arp file: run this many ticks, and not 96.")
    @Nullable
    String ticks;

    @Option(names = "--midi", paramLabel = "FILE", description = "For an .arp file: also write a Standard MIDI File.")
    @Nullable
    String midi;

    public RunOptionValues addTo(RunOptionValues options, ProgramFile program, CommandSession session) {
        if (ticks == null && midi == null) {
            return options;
        }
        if (program.imported() == null
                || program.imported().format() != ImportFormat.ARP
                || options.has(RunOption.INPUT)) {
            throw new WrongUsage("--ticks and --midi are for an .arp file, and take the place of --input");
        }
        ObjectNode plan = Json.object();
        if (ticks != null) {
            if (!ticks.matches("\\d{1,8}")) {
                throw new WrongUsage("--ticks takes a whole number below 100000000, and not `" + ticks + "`");
            }
            plan.put("ticks", Long.parseLong(ticks));
        }
        if (midi != null) {
            plan.put("midi", OutputFile.of(session, midi, program).name());
        }
        return options.with(RunOption.INPUT, Json.write(plan));
    }
}
