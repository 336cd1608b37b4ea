package org.ledscript.runtime.internal.model.packing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;

/** Java that an earlier release generated must keep running on this runtime. */
class ReleasedFormTest {
  /**
   * Version 1 of: chain bus { chips MAX7219 supply 5 V } display meter: digits on bus, input n: 0
   * .. 99, animation main on meter { show n, "°C" }.
   */
  private static final String VERSION_1 =
      "AXicRZKxahdBEIf3NwzLMAzHlTY2PoHge/gCFkoMIqIhpFNB/6QI0cJCrCSFRQgpbW1DELESyxAkRQjBQnwEv70Q"
          + "XLhvb2+/m53dWVM/1m9dyDR91LY+a2N9bctstnn15kWz1VX7sFKjra6b/g++MDDlib7rkudcql291zueQx2IQIa7"
          + "/D61xvtkzaG3DnsLGC1htoI1tAmpMTS6MsMvN/zqhl9h+JWGX2X4RbhGEMdPcwbpjp/d8TMcP9Pxsxw/WbixdMcP"
          + "6/jhnU/RO35Ex4/s+FEdP0ixkXDgkwI+gfHRmQD4PQO/V+B3NtPYZuK7Jb574jsSjGTaM/G9Et/Z9jicwjcrfPPC"
          + "N8LBKHzLQrKqcYzT1JYTHcdky+Z92VJfEo1l+VyC1qJOptqj0Cc6viqSnap9HVUxxYmO9FOn3IE40A/90h9pKc88"
          + "zl+aLyjtEcI3eA7nduOBNZtfrQ3eXh989mjw+ePBO08G7z0dvL8xuLk5+Hpr8OWORnf3zEb3cOCmh2KfzI6I3khM"
          + "/RO3cZd3xSHf/5KB/Mx2mHmrPWaUB1ywbe1DzTtkfarrPC/VbrX2DyosWq0=";

  @Test
  void version1Plays() throws IOException {
    Program program = PackedProgram.unpack(VERSION_1);
    List<String> sent = new ArrayList<>();
    Engine engine =
        new Engine(program, (chain, control, bytes) -> sent.add(HexFormat.of().formatHex(bytes)));
    engine.inputs().setNumber(0, 21);
    engine.start(0, 0);
    engine.tick(0);
    assertEquals(List.of("014e", "0263", "0330", "046d"), sent.subList(4, 8));
    assertEquals(5.0, program.board().chains().get(0).electrics().supplyVolts());
    assertEquals(program, PackedProgram.unpack(PackedProgram.pack(program)));
  }
}
