package dev.concerto.tests.fuzz;

import dev.concerto.importers.ImportFormat;
import dev.concerto.loading.ImportedFile;
import dev.concerto.tests.formats.Samples;
import dev.concerto.text.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The importers. The first byte chooses one, and what it accepts must pass the verifier. */
final class FormatsTarget implements Target {
    private static final List<ImportFormat> FORMATS = List.of(ImportFormat.values());

    @Override
    public void read(byte[] input) {
        if (input.length == 0) {
            return;
        }
        ImportFormat format = FORMATS.get(Math.floorMod(input[0], FORMATS.size()));
        byte[] content = Arrays.copyOfRange(input, 1, input.length);
        ImportedFile file = format.isBinary()
                ? new ImportedFile(format, "f", "", content)
                : new ImportedFile(format, "f", TextFiles.normalize(TextFiles.decode(content, "f")), new byte[0]);
        IrTarget.assertValid(file.lower(null, "", ""));
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String name : Samples.names()) {
            ByteArrayOutputStream seed = new ByteArrayOutputStream();
            seed.write(FORMATS.indexOf(ImportFormat.ofFile(name)));
            seed.write(Samples.bytes(name));
            seeds.add(seed.toByteArray());
        }
        return seeds;
    }
}
