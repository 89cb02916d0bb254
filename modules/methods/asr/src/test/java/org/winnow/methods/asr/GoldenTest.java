package org.winnow.methods.asr;

import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {}
