// Rows of test/vectors, so real compilers stand behind each.

/** 0x3fe0000000000002, but …01 at 160 bits. */
export const WRONG_AT_160 = '0.500000000000000166533453693773481063544750213623046875';
/** 0x4c20000000000001, but …00 at both widths. */
export const WRONG_AT_BOTH = '5.0216813883093451685872615018317116712748411717802652598273e58';
/** The largest double, but infinity at 160 bits. */
export const OVERFLOWS_AT_160 = '17976931348623158079372897140530341507993413271e262';
/** The smallest subnormal, but zero at 160 bits. */
export const VANISHES_AT_160 = '2.4703282292062327208828439643411068618252990130717e-324';
