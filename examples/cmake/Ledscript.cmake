# ledscript_add(TARGET SCRIPT) compiles a script into a target, and again when the script or any
# of its imports, fonts and images changes. Pass -DLEDSCRIPT=PATH if the command is not on the PATH.
if(CMAKE_HOST_WIN32)
  # CMake tries .com and .exe by itself, and would take the shell script that has the bare name.
  find_program(LEDSCRIPT ledscript.cmd REQUIRED)
else()
  find_program(LEDSCRIPT ledscript REQUIRED)
endif()

function(ledscript_add target script)
  get_filename_component(script "${script}" ABSOLUTE)
  get_filename_component(stem "${script}" NAME_WLE)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/ledscript")
  set(outputs "${folder}/${stem}.h" "${folder}/${stem}.c")
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND "${LEDSCRIPT}" build "${script}" --target c -o "${folder}" --depfile "${folder}/${stem}.d"
    # Unchanged files keep their dates, and make would run this again at every build.
    COMMAND "${CMAKE_COMMAND}" -E touch ${outputs}
    DEPENDS "${script}"
    DEPFILE "${folder}/${stem}.d"
    VERBATIM)
  target_sources(${target} PRIVATE ${outputs})
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()
