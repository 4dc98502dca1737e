package dev.concerto.loading;

import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiagnosticText;
import dev.concerto.compiler.FileNames;
import dev.concerto.compiler.SourceFolder;
import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.importers.ImportFormat;
import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.importers.agentus.AgentusImporter;
import dev.concerto.importers.arp.ArpImporter;
import dev.concerto.importers.mcode.McodeImporter;
import dev.concerto.importers.objectir.ObjectIrImporter;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrVersion;
import dev.concerto.text.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A program in another format, to be lowered to IR. It needs no polyglot engine. */
public final class ImportedFile {
    private final ImportFormat format;
    private final String name;
    private final String text;
    private final byte[] bytes;

    /** A binary format has no {@code text}, and the others no {@code bytes}. */
    public ImportedFile(ImportFormat format, String name, String text, byte[] bytes) {
        this.format = format;
        this.name = name;
        this.text = text;
        this.bytes = bytes.clone();
    }

    public ImportFormat format() {
        return format;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** Without a folder there is no manifest. Throws {@link BadInput} for a malformed file. */
    public IrModule lower(@Nullable SourceFolder folder, String compilerVersion, String compiledAt) {
        if (Math.max(text.length(), bytes.length) > ImportFormat.MAX_MIB << 20) {
            throw new BadInput(name + " is larger than the limit of " + ImportFormat.MAX_MIB + " MiB");
        }
        ModuleBuilder module = new ModuleBuilder();
        ImportLocation file = new ImportLocation(name, null, "");
        try {
            switch (format) {
                case OBJECTIR -> ObjectIrImporter.lower(text, file, module);
                case MCODE -> McodeImporter.lower(text, file, module);
                case AGENTUS -> AgentusImporter.lower(text, file, connections(folder), module);
                case ARP -> ArpImporter.lower(bytes, file, module);
            }
            String stem = format.stemOf(name.substring(FileNames.folderOf(name).length()));
            return module.build(new IrModule.Header(IrVersion.CURRENT, stem, name, "", compilerVersion, compiledAt));
        } catch (StackOverflowError _) {
            throw file.refuse("the program nests too deeply to import");
        }
    }

    private Map<String, ObjectNode> connections(@Nullable SourceFolder folder) {
        SourceFile file = folder == null ? null : Compiler.findManifest(folder, FileNames.folderOf(name));
        if (file == null) {
            return Map.of();
        }
        List<Diagnostic> faults = new ArrayList<>();
        Manifest manifest = Manifest.read(file, faults);
        if (manifest == null) {
            throw new BadInput(DiagnosticText.render(faults, false));
        }
        return manifest.settings().connections();
    }
}
