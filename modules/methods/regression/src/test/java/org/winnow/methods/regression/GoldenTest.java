package org.winnow.methods.regression;

import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {}
