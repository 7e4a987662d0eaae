genex_sources(sources .)
add_library(genex_ui STATIC ${sources})
set_target_properties(genex_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(genex_ui PUBLIC QT_NO_KEYWORDS)
# The core does the heavy work, so the window trades optimization for build time.
target_compile_options(genex_ui PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(genex_ui PUBLIC genex_core genex_examples Qt6::Widgets Qt6::Svg)
target_precompile_headers(genex_ui PRIVATE
    <QAction> <QBoxLayout> <QComboBox> <QLabel> <QPainter> <QPushButton> <QTableView> <QTextBrowser> <QTimer>
    <fmt/format.h> ${PROJECT_SOURCE_DIR}/core/runs/run.h)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/lessons/*.json ${resources}/style.qss)
qt_add_resources(genex_ui resources PREFIX / BASE ${resources} FILES ${files})
