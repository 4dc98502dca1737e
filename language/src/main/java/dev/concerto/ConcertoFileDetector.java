package dev.concerto;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.TruffleFile;
import dev.concerto.importers.ImportFormat;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Detects a program's MIME type from its file extension, and its encoding from its byte-order mark. */
public final class ConcertoFileDetector implements TruffleFile.FileTypeDetector {
    @Override
    public @Nullable String findMimeType(TruffleFile file) {
        String name = requireNonNullElse(file.getName(), "");
        if (name.endsWith(".conc")) {
            return ConcertoLanguage.MIME_TYPE;
        }
        ImportFormat format = ImportFormat.ofFile(name);
        return format != null ? format.mimeType() : name.endsWith(".conc-ir") ? ConcertoLanguage.IR_MIME_TYPE : null;
    }

    @Override
    public Charset findEncoding(TruffleFile file) throws IOException {
        try (InputStream in = file.newInputStream()) {
            return TextFiles.charsetOf(in.readNBytes(2));
        }
    }
}
