package dev.concerto.runtime.schema;

import dev.concerto.text.BadInput;
import java.util.HashSet;
import java.util.Set;

/** Finds a form that refers to itself without descending into a field or an element. Decoding it would never end. */
final class TypeFormCycles {
    private static final int MAX_ALIASES = 100;

    private final Set<TypeForm.Named> sound = new HashSet<>();

    void refuse(TypeForm form) {
        follow(form, 0);
    }

    private void follow(TypeForm form, int aliases) {
        switch (form) {
            case TypeForm.Named named
            when !sound.contains(named) -> {
                if (aliases > MAX_ALIASES) {
                    throw new BadInput(
                            "`" + named.name() + "` stands for itself, or for too long a chain of other names");
                }
                follow(named.definition(), aliases + 1);
                sound.add(named);
            }
            case TypeForm.Maybe maybe -> follow(maybe.content(), aliases);
            case TypeForm.Choice choice -> choice.options().forEach(option -> follow(option, aliases));
            case TypeForm.Refined refined -> {
                follow(refined.base(), aliases);
                refined.keywords().partsOnSameValue().forEach(part -> follow(part, aliases));
            }
            default -> {}
        }
    }
}
