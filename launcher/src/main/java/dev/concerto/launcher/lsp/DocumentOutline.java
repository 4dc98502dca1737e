package dev.concerto.launcher.lsp;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.parser.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Answers {@code textDocument/documentSymbol}: a file's declarations as a tree. */
record DocumentOutline(SourceFile file) {
    static List<DocumentSymbol> of(SourceFile file) {
        return new DocumentOutline(file)
                .items(Parser.parse(file, new ArrayList<>()).items());
    }

    private List<DocumentSymbol> items(List<Item> items) {
        return items.stream().map(this::item).filter(Objects::nonNull).toList();
    }

    private @Nullable DocumentSymbol item(Item item) {
        Item.Head head = item.head();
        return switch (item) {
            case Item.Function function -> symbol(head, function.name(), SymbolKind.Function, List.of());
            case Item.Struct struct ->
                symbol(head, struct.name(), SymbolKind.Struct, fields(requireNonNullElse(struct.fields(), List.of())));
            case Item.Enum type ->
                symbol(
                        head,
                        type.name(),
                        SymbolKind.Enum,
                        type.variants().stream()
                                .map(variant ->
                                        symbol(variant.head(), variant.name(), SymbolKind.EnumMember, List.of()))
                                .toList());
            case Item.Trait trait -> symbol(head, trait.name(), SymbolKind.Interface, methods(trait.methods()));
            case Item.Impl impl -> symbol(head, nameOf(impl), SymbolKind.Namespace, methods(impl.methods()));
            case Item.Alias alias -> symbol(head, alias.name(), SymbolKind.TypeParameter, List.of());
            case Item.Const constant -> symbol(head, constant.name(), SymbolKind.Constant, List.of());
            case Item.Module module ->
                symbol(head, module.name(), SymbolKind.Module, items(requireNonNullElse(module.items(), List.of())));
            case Item.Service service ->
                symbol(
                        head,
                        service.name(),
                        SymbolKind.Class,
                        Stream.concat(fields(service.fields()).stream(), methods(service.methods()).stream())
                                .toList());
            case Item.Store store -> symbol(head, store.name(), SymbolKind.Variable, List.of());
            case Item.Pipeline pipeline -> symbol(head, pipeline.name(), SymbolKind.Class, methods(pipeline.stages()));
            case Item.Use _ -> null;
        };
    }

    private Name nameOf(Item.Impl impl) {
        Range target = impl.target().range();
        Range named = impl.trait() == null ? target : impl.trait().range().to(target);
        return new Name("impl " + file.textOf(named).replaceAll("\\s+", " "), named);
    }

    private List<DocumentSymbol> fields(List<Item.Field> fields) {
        return fields.stream()
                .map(field -> symbol(field.head(), field.name(), SymbolKind.Field, List.of()))
                .toList();
    }

    private List<DocumentSymbol> methods(List<Item.Function> methods) {
        return methods.stream()
                .map(method -> symbol(method.head(), method.name(), SymbolKind.Method, List.of()))
                .toList();
    }

    private DocumentSymbol symbol(Item.Head head, Name name, SymbolKind kind, List<DocumentSymbol> children) {
        DocumentSymbol symbol = new DocumentSymbol(
                name.text(), kind, LspPositions.range(file, head.range()), LspPositions.range(file, name.range()));
        symbol.setChildren(children);
        return symbol;
    }
}
