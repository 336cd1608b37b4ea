package org.ledscript.runtime.internal.model.board;

/**
 * Something one can buy and put on a chain.
 *
 * @param code the part as ordered, in its canonical spelling: MAX7219, MAX7219CWG, HCMS-3916
 * @param model the code without package and grade: MAX7219, HCMS-3916
 * @param chips the driver ICs inside
 * @param registers the picture registers of each IC that drive LEDs: 8, 5 on a MAX6950, 20 on HCMS
 */
public record Part(String code, String model, int chips, int registers) {}
