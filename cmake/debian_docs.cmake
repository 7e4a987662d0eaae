# CPack runs this on the files that it is about to pack. It adds what Debian's policy asks of a package's documents.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(docs ${share}/doc/${CPACK_PACKAGE_NAME})

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
string(TIMESTAMP year "%Y" UTC)
file(WRITE ${docs}/changelog "${CPACK_PACKAGE_NAME} (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Built from the sources of version ${CPACK_PACKAGE_VERSION}.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}
")
file(WRITE ${docs}/copyright "Copyright ${year} the GenEx Workbench project.

The sources state no licence, and this package grants none.
")
set(overrides ${share}/lintian/overrides/${CPACK_PACKAGE_NAME})
file(WRITE ${overrides} "# The programs, the library and its header are one package on purpose.
link-to-shared-library-in-wrong-package
package-name-doesnt-match-sonames
# CPack writes these scripts for every shared library.
maintscript-calls-ldconfig
")
file(CHMOD ${docs}/changelog ${docs}/copyright ${overrides} PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip --best --no-name ${docs}/changelog ${pages} COMMAND_ERROR_IS_FATAL ANY)
