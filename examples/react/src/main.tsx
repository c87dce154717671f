import { Application } from '@pixi/react';
import { Vitrine } from 'pixi-vitrine/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Menu } from './menu';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Application resizeTo={window} resolution={devicePixelRatio} autoDensity>
      <Vitrine>
        <Menu />
      </Vitrine>
    </Application>
  </StrictMode>,
);
