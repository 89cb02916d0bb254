package org.winnow.methods.mwf;

import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {}
