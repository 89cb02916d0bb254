package org.winnow.methods.sns;

import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {}
