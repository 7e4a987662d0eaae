#include "core/diagrams/graphviz.h"
#include "core/diagrams/layout_process.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>

int main() try {
    if (struct stat input{}; ::fstat(STDIN_FILENO, &input) != 0 || !S_ISSOCK(input.st_mode)) {
        std::fputs("genex-layout runs Graphviz for genex and genex-workbench, which start it themselves.\n",
                   stderr);
        return 2;
    }
    genex::serveLayouts(genex::layOutWithGraphviz);
    return 0;
} catch (const std::exception&) {
    return 1;
}
