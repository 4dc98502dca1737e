package dev.concerto.compiler.check.context;

import dev.concerto.compiler.manifest.ManifestSettings;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Source or IR that the context evaluated earlier, and whose declarations the current source may use. */
public sealed interface EarlierEvaluation {
    /** The names that it declares. A later evaluation that redeclares all of them shadows it entirely. */
    Set<String> declared();

    /** Earlier source: its root file, and its module files by path. */
    record Parsed(SyntaxTree root, Map<String, SyntaxTree> modules, ManifestSettings settings)
            implements EarlierEvaluation {
        @Override
        public Set<String> declared() {
            return root.items().stream().map(this::nameOf).collect(Collectors.toSet());
        }

        private String nameOf(Item item) {
            return switch (item) {
                case Item.Function function -> function.name().text();
                case Item.Struct struct -> struct.name().text();
                case Item.Enum choice -> choice.name().text();
                case Item.Trait trait -> trait.name().text();
                case Item.Alias alias -> alias.name().text();
                case Item.Const constant -> constant.name().text();
                case Item.Module module -> module.name().text();
                case Item.Service service -> service.name().text();
                case Item.Store store -> store.name().text();
                case Item.Pipeline pipeline -> pipeline.name().text();
                case Item.Impl impl ->
                    "impl " + root.file().textOf(impl.target().range()) + " "
                            + impl.methods().stream().map(this::nameOf).toList();
                case Item.Use use -> root.file().textOf(use.head().range());
            };
        }
    }

    /** Earlier IR. Only its global names are known, and each has the type Any. */
    record Untyped(Set<String> declared) implements EarlierEvaluation {}
}
