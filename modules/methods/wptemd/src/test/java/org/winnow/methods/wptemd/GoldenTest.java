package org.winnow.methods.wptemd;

import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {}
