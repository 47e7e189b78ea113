'use client';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button } from '../components/button';
import { Glyph } from '../components/glyph';
import { ActivityLink } from './activity-link';
import styles from './header.module.css';
import { toggleTheme } from './theme';

const SECTIONS = [
  { href: '/', label: 'Explore', covers: /^\/($|points|compare)/ },
  { href: '/sweeps', label: 'Sweeps', covers: /^\/sweeps/ },
  { href: '/search', label: 'Search', covers: /^\/search/ },
  { href: '/error-rate', label: 'Error rate', covers: /^\/error-rate/ },
  { href: '/codes', label: 'Codes', covers: /^\/codes/ },
  { href: '/technologies', label: 'Technologies', covers: /^\/technologies/ },
  { href: '/paper', label: 'Paper', covers: /^\/paper/ },
];

export function Header(): ReactNode {
  const path = usePathname();

  return (
    <header className={styles.header}>
      <a className={styles.skip} href="#content">
        Skip to content
      </a>
      <Link className={styles.brand} href="/" prefetch={false}>
        <Glyph name="front" size={20} />
        <span>
          ORBGRAND <span className={styles.product}>Explorer</span>
        </span>
      </Link>
      <nav className={styles.sections} aria-label="Sections">
        {SECTIONS.map(({ href, label, covers }) => (
          <Link key={href} href={href} prefetch={false} aria-current={covers.test(path) ? 'page' : undefined}>
            {label}
          </Link>
        ))}
      </nav>
      <div className={styles.tools}>
        <ActivityLink />
        <Button
          variant="quiet"
          icon="theme"
          aria-label="Switch between light and dark"
          onClick={toggleTheme}
        />
      </div>
    </header>
  );
}
