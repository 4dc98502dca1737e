package dev.concerto.compiler.check.context;

import dev.concerto.compiler.manifest.ManifestSettings;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Something that was evaluated before the text that is being checked, and whose declarations that text may use. */
public sealed interface EarlierEvaluation {
    /** What it declares. Something later that declares all of these hides it entirely. */
    Set<String> declared();

    /** Source, with its own file and those of its modules by their paths. */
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

    /** IR, of which only the names are known: each is a value of the type Any. */
    record Untyped(Set<String> declared) implements EarlierEvaluation {}
}
