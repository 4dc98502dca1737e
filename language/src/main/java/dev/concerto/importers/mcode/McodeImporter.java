package dev.concerto.importers.mcode;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.LocatedJson;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Lowers an Mcode module. Each function takes the cell of its enclosing slots, and its call frame. */
public final class McodeImporter {
    private McodeImporter() {}

    public static void lower(String text, ImportLocation file, ModuleBuilder module) {
        LocatedJson json = new LocatedJson(text, file.file());
        JsonNode functions = json.root().path("functions");
        if (!json.root().path("main").isObject() || !(functions.isArray() || Json.isAbsent(functions))) {
            throw json.placeOf(json.root(), file)
                    .refuse("a module is an object with a function `main`, and an array `functions`");
        }
        List<McodeFunction> routines = new ArrayList<>();
        functions.forEach(
                function -> routines.add(McodeFunction.read(function, "function " + routines.size(), json, file)));
        routines.add(McodeFunction.read(json.root().path("main"), "main", json, file));
        McodeCaptureAnalysis captures = new McodeCaptureAnalysis(routines);

        int main = routines.size() - 1;
        FunctionBuilder entry = module.entryPoint(List.of());
        List<String> names = routines.subList(0, main).stream()
                .map(routine -> module.freshName(routine.name()))
                .toList();
        for (int i = 0; i < main; i++) {
            FunctionBuilder code =
                    module.function(names.get(i), List.of(McodeFunctionLowering.OUTER, McodeFunctionLowering.CALL));
            new McodeFunctionLowering(routines.get(i), captures.of(i), names, code).lower(true);
        }
        new McodeFunctionLowering(routines.get(main), captures.of(main), names, entry).lower(false);
    }
}
